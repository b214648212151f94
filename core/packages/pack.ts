import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'fflate';
import { Header, Pax } from 'tar';
import { realFolder } from '../files/paths.ts';
import { readLedger } from '../output/ledger.ts';
import { withLock } from '../output/lock.ts';
import { writeFileAtomically } from '../output/write-file.ts';

/** A built package in a tarball. */
export interface Tarball {
  name: string;
  version: string;
  /** The path of the `.tgz`. */
  file: string;
  /** Its size in bytes. */
  size: number;
}

const BLOCK = 512;
// The date that npm itself gives to packed files.
const FIXED_TIME = new Date('1985-10-26T08:15:00Z');

/** The generated files of a build folder, by path. @internal */
export function readOutput(dist: string): Promise<Map<string, Buffer>> {
  return withLock(
    realFolder(dist),
    () => new Map(readLedger(dist).map((path) => [path, readFileSync(join(dist, path))])),
  );
}

/** Packs the generated files of a build folder as npm would name them, into the folder `out`. */
export async function packOutput(dist: string, out: string): Promise<Tarball> {
  return packFiles(await readOutput(dist), out);
}

/** @internal */
export function packFiles(files: ReadonlyMap<string, Buffer>, out: string): Tarball {
  const manifest = String(files.get('package.json'));
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const blocks = [...files].flatMap(([path, content]) => entryBlocks(`package/${path}`, content));
  // fflate, because node:zlib's bytes differ between platforms and Node versions.
  const bytes = gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]), { mtime: 0 });
  const file = resolve(out, `${name.replace(/^@/, '').replace('/', '-')}-${version}.tgz`);
  writeFileAtomically(file, bytes);
  return { name, version, file, size: bytes.length };
}

function entryBlocks(path: string, content: Buffer): Buffer[] {
  const block = Buffer.alloc(BLOCK);
  const needsPax = new Header({ path, type: 'File', mode: 0o644, size: content.length, mtime: FIXED_TIME }).encode(
    block,
  );
  const padding = Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK);
  return [...(needsPax ? [new Pax({ path, mtime: FIXED_TIME }).encode()] : []), block, content, padding];
}
