import { readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { cacheFileFor, readCodeCache, writeCodeCache } from './code-cache.ts';

/**
 * Runs a bundled command with the code that V8 compiled for it last time, which Node 20 cannot do by itself: compiling
 * is a third of a small build. A chunk's name holds the hash of its content, so its code is never out of date.
 */
export function launch(entry: string): void {
  const [folder, nodeRequire] = [dirname(entry), createRequire(entry)];
  const command = process.argv
    .slice(2, basename(entry).startsWith('skinsmith') ? 4 : 3)
    .filter((word) => /^[a-z-]{1,20}$/.test(word));
  const cacheFile = cacheFileFor([basename(entry, '.cjs'), ...command].join('-'));
  if (!cacheFile) return void nodeRequire(entry);
  const cached = readCodeCache(cacheFile);
  const compiled = new Map<string, Script>();

  function load(id: string): unknown {
    if (!id.startsWith('./') || id === './import.cjs') return nodeRequire(id);
    const file = join(folder, id);
    const loaded = nodeRequire.cache[file];
    if (loaded) return loaded.exports;
    const code = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, 'utf8')}\n})`;
    const script = new Script(code, { filename: file, cachedData: cached.get(id) });
    if (script.cachedDataRejected !== false) compiled.set(id, script);
    // In Node's own cache, so that a user's module which imports the API meets the same classes.
    const module = Object.assign(new Module(file), { filename: file, loaded: true });
    nodeRequire.cache[file] = module;
    script
      .runInThisContext()
      .call(module.exports, module.exports, Object.assign(load, nodeRequire), module, file, folder);
    return module.exports;
  }

  // At the end, when the functions that the command needed have been compiled too.
  process.on('exit', (status) => {
    if (status || !compiled.size) return;
    for (const [id, script] of compiled) cached.set(id, script.createCachedData());
    writeCodeCache(cacheFile, cached);
  });
  load(`./${basename(entry)}`);
}
