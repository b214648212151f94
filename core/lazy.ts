// The door for what is loaded late. Each module here becomes a chunk of its own.
export const loadFileWatcher = () => import('./files/watch.ts');
export const loadPack = () => import('./packages/pack.ts');
