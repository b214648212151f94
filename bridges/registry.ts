import type { Bridge } from './shared/bridge.ts';

export type { Bridge } from './shared/bridge.ts';

const LOADERS = {
  bootstrap: () => import('./bootstrap/index.ts'),
  tailwind: () => import('./tailwind/index.ts'),
  primefaces: () => import('./primefaces/index.ts'),
  primeuix: () => import('./primeuix/index.ts'),
  webawesome: () => import('./webawesome/index.ts'),
  mui: () => import('./mui/index.ts'),
};

export type BridgeName = keyof typeof LOADERS;

/** What the `bridges` setting may name. */
export const BRIDGE_NAMES = [
  'bootstrap',
  'tailwind',
  'primefaces',
  'primeuix',
  'webawesome',
  'mui',
] as const satisfies BridgeName[];

/**
 * One of the bridges, as an output. Rejects with a RangeError for a name that is not in `BRIDGE_NAMES`.
 *
 * @example
 * ```ts
 * import { loadBridge } from 'skinsmith/bridges';
 *
 * const { library } = await loadBridge('bootstrap');
 * console.log(library.tried); // 5.3.x
 * ```
 */
export async function loadBridge(name: string): Promise<Bridge> {
  const known = BRIDGE_NAMES.find((candidate) => candidate === name);
  if (!known) throw new RangeError(`There is no bridge "${name}". The bridges are ${BRIDGE_NAMES.join(', ')}.`);
  return (await LOADERS[known]()).bridge;
}
