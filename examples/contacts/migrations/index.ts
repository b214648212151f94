export { default as m0001_tables } from './0001-tables.ts';
