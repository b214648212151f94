import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean, ownRoot } from '../../core/index.ts';
import type { Output } from '../outputs/output.ts';

interface Registry {
  BRIDGE_NAMES: readonly string[];
  loadBridge(name: string): Promise<Output>;
}

/** The bridges of these names. They stand on this folder, so they are loaded as a user's module is: built, by path. */
export async function loadBridges(
  names: readonly string[],
  fail: (message: string, cure: string, index: number) => Error,
): Promise<Output[]> {
  if (!names.length) return [];
  const { BRIDGE_NAMES, loadBridge }: Registry = await import(pathToFileURL(join(ownRoot, 'dist/bridges.js')).href);
  for (const [index, name] of names.entries()) {
    if (BRIDGE_NAMES.includes(name)) continue;
    const all = `There are: ${BRIDGE_NAMES.join(', ')}.`;
    throw fail(`There is no bridge "${name}".`, didYouMean(name, BRIDGE_NAMES, all), index);
  }
  return Promise.all([...new Set(names)].map((name) => loadBridge(name)));
}
