import { posix } from 'node:path';
import { byCodeUnit, type Root } from '../../core/index.ts';

export const RESOLVER_ENDING = /\.resolver\.json5?$/i;
export const TOKENS_ENDING = /\.(?:tokens(?:\.json)?|json5)$/i;

const JSON_ENDING = /\.(?:json5?|tokens)$/i;
const NEVER_A_FOLDER = /\.(?:properties|csv|tsv|svg|png|woff2?)$|^(?:META-INF|node_modules)$/i;

/** The files of a root that may hold tokens, at its top and in its folders, sorted. */
export function candidateFiles(root: Root): string[] {
  return root
    .entries('')
    .filter((name) => !NEVER_A_FOLDER.test(name))
    .flatMap((name) => (root.find(name) ? [name] : root.list(name)))
    .filter((name) => JSON_ENDING.test(name) && !/(?:^|\/)(?:package(?:-lock)?\.json$|node_modules\/)/.test(name))
    .sort(byCodeUnit);
}

/** Goes by names alone, so that a project with no tokens never loads their readers. */
export const hasTokenSources = (root: Root): boolean => candidateFiles(root).length > 0;

export function sourceNameOf(file: string): string {
  return posix
    .basename(file)
    .replace(/(?:\.(?:tokens|resolver))?(?:\.json5?)?$/i, '')
    .normalize('NFC');
}
