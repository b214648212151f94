import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'fflate';
import { realFolder } from '../files/paths.ts';
import { readLedger } from '../output/ledger.ts';
import { withLock } from '../output/lock.ts';
import { writeFileAtomically } from '../output/write-file.ts';
import { tarball } from './tarball.ts';

/** A built package in a tarball. */
export interface Tarball {
  name: string;
  version: string;
  /** The path of the `.tgz`. */
  file: string;
  /** Its size in bytes. */
  size: number;
}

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
  const { name, version } = JSON.parse(String(files.get('package.json'))) as { name: string; version: string };
  // fflate, because node:zlib's bytes differ between platforms and Node versions.
  const packed = tarball(files, (bytes) => gzipSync(bytes, { mtime: 0 }));
  const file = resolve(out, packed.name);
  writeFileAtomically(file, packed.bytes);
  return { name, version, file, size: packed.bytes.length };
}
