import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { isFile, writeFileAtomically } from '../core/index.ts';

const LOCK_PATHS = [['version'], ['packages', '', 'version']];
const VERSION_PATHS = {
  'package.json': [['version']],
  'package-lock.json': LOCK_PATHS,
  'npm-shrinkwrap.json': LOCK_PATHS,
};

/** Sets a project's version, in package.json and its lock file. */
export function writeVersion(dir: string, version: string): void {
  for (const [name, paths] of Object.entries(VERSION_PATHS)) {
    const file = join(dir, name);
    if (isFile(file)) writeFileAtomically(realpathSync(file), replaceVersion(readFileSync(file), paths, version));
  }
}

/** JSON with a new version at those of the paths that it has, and every other byte as it was. */
export function replaceVersion(json: Buffer, paths: string[][], version: string): Buffer {
  const encoding = json[0] === 0xff && json[1] === 0xfe ? 'utf16le' : 'latin1';
  let text = json.toString(encoding);
  for (const path of paths) {
    const start = Math.max(0, text.indexOf('{'));
    const tree = parseTree(text.slice(start));
    const node = tree && findNodeAtLocation(tree, path);
    if (node)
      text = `${text.slice(0, start + node.offset)}"${version}"${text.slice(start + node.offset + node.length)}`;
  }
  return Buffer.from(text, encoding);
}
