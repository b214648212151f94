import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const KEPT_FILES = 24;

/** The file for one command's compiled code, in the user's own cache folder. None if that is turned off. */
export function cacheFileFor(name: string): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'));
  if (NODE_DISABLE_COMPILE_CACHE || !folder) return undefined;
  return join(folder, 'skinsmith', `${name}-${process.version}-${process.arch}`.replace(/[^\w.-]/g, '_'));
}

/** Compiled code by chunk. The file is a line of JSON with their names and sizes, and then their bytes. */
export function readCodeCache(file: string): Map<string, Buffer> {
  try {
    // Under sudo, the file may be one that a user with fewer rights can write.
    if (process.getuid && statSync(file).uid !== process.getuid()) return new Map();
    const bytes = readFileSync(file);
    let end = bytes.indexOf('\n') + 1;
    const entries = (JSON.parse(bytes.toString('utf8', 0, end)) as [string, number][]).map(([name, size]) => {
      end += size;
      return [name, bytes.subarray(end - size, end)] as const;
    });
    return new Map(end === bytes.length ? entries : []);
  } catch {
    return new Map();
  }
}

/** A cache that cannot be written only costs time. */
export function writeCodeCache(file: string, code: ReadonlyMap<string, Buffer>): void {
  const [folder, draft] = [dirname(file), `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`];
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const index = Buffer.from(`${JSON.stringify(Array.from(code, ([name, { length }]) => [name, length]))}\n`);
    writeFileSync(draft, Buffer.concat([index, ...code.values()]), { mode: 0o600, flush: true });
    renameSync(draft, file);
    const files = readdirSync(folder).map((name) => ({
      path: join(folder, name),
      time: statSync(join(folder, name)).mtimeMs,
    }));
    for (const { path } of files.sort((a, b) => b.time - a.time).slice(KEPT_FILES)) rmSync(path, { force: true });
  } catch {}
}
