import { mount as start } from 'svelte';
import Board from './Board.svelte';

export const mount = (target, first) => start(Board, { target, props: { first } }).show;
