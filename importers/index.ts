export { type ImportedComponents, importComponents } from './cdk/import-components.ts';
export { type ImportDatabaseOptions, type ImportedDatabase, importDatabase } from './database/import-database.ts';
export { type ImportedSkins, type ImportSkinsOptions, importSkins } from './richfaces/import-skins.ts';
export { type ImportedPages, importPages } from './seam/import-pages.ts';
export { isSeamFile } from './seam/is-seam-file.ts';
