import { readFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type FileContent, isFile, isWithin, JsonFile, listFiles, ownRoot, tarball } from '../core/index.ts';

type Files = Map<string, FileContent>;

const LOCAL_DEPENDENCY = /("[^"]+"): ("file:(?:[^"\\]|\\.)*")/g;

const ATTRIBUTES = `# Git changes no line ending, so that every checkout of a commit builds the same package.
* -text
*.sh text eol=lf
`;

/**
 * Makes a new project stand alone, so that a fresh clone installs anywhere: each package that it would take from a
 * path outside it, skinsmith among them, becomes a tarball in its `vendor/`.
 */
export function standAlone(dir: string, planned: Files): Files {
  const manifest = planned.get('package.json');
  if (typeof manifest !== 'string') return planned;
  const files: Files = new Map(planned);
  if (!files.has('.gitattributes') && !isFile(join(dir, '.gitattributes'))) files.set('.gitattributes', ATTRIBUTES);
  if (process.env.SKINSMITH_LINK) return files;
  const vendored = manifest.replace(LOCAL_DEPENDENCY, (whole, name: string, spec: string) => {
    const source = resolve(dir, (JSON.parse(spec) as string).slice('file:'.length));
    if (isWithin(source, dir) && source !== ownRoot) return whole;
    const { name: file, bytes } = tarballOf(source);
    files.set(`vendor/${file}`, bytes);
    return `${name}: ${JSON.stringify(`file:vendor/${file}`)}`;
  });
  return files.set('package.json', vendored);
}

function tarballOf(source: string): { name: string; bytes: Uint8Array } {
  if (isFile(source)) return { name: basename(source), bytes: readFileSync(source) };
  // A built skin package has no such list, and ours has only plain paths.
  const { files: listed = ['.'] } = JsonFile.read(join(source, 'package.json')).value as { files?: string[] };
  const paths = ['package.json', 'README.md', 'LICENSE', ...listed].flatMap((path) =>
    isFile(join(source, path)) ? path : listFiles(join(source, path)).map((name) => posix.join(path, name)),
  );
  // It is packed once and committed, so the quicker compressor will do.
  return tarball(new Map([...new Set(paths)].map((path) => [path, readFileSync(join(source, path))])), gzipSync);
}
