import { gunzipSync } from 'node:zlib';
import { Parser } from 'tar';
import { fault, LIMITS, messageOf, readBytes } from '../core/index.ts';
import { PackageContent } from './package-content.ts';

/** Unpacks an npm tarball into memory. */
export async function readTarball(file: string, origin: string = file): Promise<PackageContent> {
  const bytes = readBytes(file, LIMITS.archiveEntry);
  const files = await unpack(bytes).catch((error: unknown) => {
    throw fault(`${origin} is not an npm tarball, or is damaged: ${messageOf(error)}.`, 'Name a whole .tgz file.');
  });
  return new PackageContent(origin, files);
}

function unpack(bytes: Buffer): Promise<Map<string, Buffer>> {
  return new Promise((resolve, reject) => {
    const files = new Map<string, Buffer>();
    const parser = new Parser({
      strict: true,
      filter: (_, entry) => 'type' in entry && entry.type === 'File',
      onReadEntry(entry) {
        const chunks: Buffer[] = [];
        entry.on('data', (chunk) => chunks.push(chunk));
        // npm drops the top folder, whatever its name.
        entry.on('end', () => files.set(entry.path.replace(/^(?:\.\/)?[^/]+\//, ''), Buffer.concat(chunks)));
      },
    });
    parser.on('error', reject).on('end', () => resolve(files));
    parser.end(gunzipSync(bytes, { maxOutputLength: LIMITS.archive }));
  });
}
