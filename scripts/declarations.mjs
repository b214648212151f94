import { readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** The names in braces (group 1) and their file (2), or a file (3) and the name after its `import()` (4). */
const RELATIVE_IMPORT = /(?:\{([^{}]*)\} )?from ["'](\.[^"']+)\.ts["']|import\(["'](\.[^"']+)\.ts["']\)\.?(\w*)/g;

const namesIn = (list) => list.split(',').flatMap((item) => /^\s*(?:type )?(\w+)/.exec(item)?.[1] ?? []);

/**
 * Deletes the declarations in `folder` that the package's exports do not lead to. A door keeps only the names that
 * are asked of it: the others are internal, and would make users need @types/node and our development dependencies.
 */
export function pruneDeclarations(folder) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.values(exports).flatMap(({ types }) => (types?.startsWith(`./${folder}/`) ? join(types) : []));
  const reached = new Set(entries);
  const doors = new Map();
  const isDoor = (file) => /^\w+[/\\]index\.d\.ts$/.test(relative(folder, file));

  function follow(file, wanted) {
    for (const [, list, from, imported, member] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const names = (list === undefined ? [member] : namesIn(list)).filter((name) => !wanted || name === wanted);
      if (wanted && !names.length) continue;
      const path = from ?? imported;
      const target = join(dirname(file), `${path}.d.ts`);
      if (wanted) doors.get(file).add(`export { ${wanted} } from '${path}.ts';\n`);
      if (!isDoor(target)) reached.add(target);
      else {
        if (!doors.has(target)) doors.set(target, new Set());
        for (const name of names.filter(Boolean)) follow(target, name);
      }
    }
  }
  for (const file of reached) follow(file);
  for (const [door, lines] of doors) writeFileSync(door, [...lines].join(''));
  keepOnly(new Set([...reached, ...doors.keys()]), folder);
}

function keepOnly(files, folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) keepOnly(files, path);
    else if (!files.has(path)) rmSync(path);
  }
  if (!readdirSync(folder).length) rmdirSync(folder);
}
