import { readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RELATIVE_IMPORT = /(?:from |import\()["'](\.[^"']+)\.ts["']/g;

/** Deletes the declarations in `folder` that the package's exports do not lead to. */
export function pruneDeclarations(folder) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.values(exports).flatMap(({ types }) => (types?.startsWith(`./${folder}/`) ? join(types) : []));
  const reached = new Set(entries);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  keepOnly(reached, folder);
}

function keepOnly(files, folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) keepOnly(files, path);
    else if (!files.has(path)) rmSync(path);
  }
  if (!readdirSync(folder).length) rmdirSync(folder);
}
