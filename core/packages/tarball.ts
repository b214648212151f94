import { Header } from 'tar/header';
import { Pax } from 'tar/pax';

const BLOCK = 512;
// The date that npm itself gives to packed files.
const FIXED_TIME = new Date('1985-10-26T08:15:00Z');

/** A package's files as npm would pack and name them. @internal */
export function tarball(
  files: ReadonlyMap<string, Buffer>,
  gzip: (bytes: Buffer) => Uint8Array,
): { name: string; bytes: Uint8Array } {
  const { name, version } = JSON.parse(String(files.get('package.json'))) as { name: string; version: string };
  const blocks = [...files].flatMap(([path, content]) => entryBlocks(`package/${path}`, content));
  const bytes = gzip(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
  return { name: `${name.replace(/^@/, '').replace('/', '-')}-${version}.tgz`, bytes };
}

function entryBlocks(path: string, content: Buffer): Buffer[] {
  const block = Buffer.alloc(BLOCK);
  const needsPax = new Header({ path, type: 'File', mode: 0o644, size: content.length, mtime: FIXED_TIME }).encode(
    block,
  );
  const padding = Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK);
  return [...(needsPax ? [new Pax({ path, mtime: FIXED_TIME }).encode()] : []), block, content, padding];
}
