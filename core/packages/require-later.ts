import { createRequire } from 'node:module';

/** A dependency that is loaded on first use, for synchronous code where most runs never need it. */
export function requireLater<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Module;
    return loaded;
  };
}
