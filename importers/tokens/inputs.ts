import { existsSync, statSync } from 'node:fs';
import { basename, parse, posix, relative, sep } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';
import {
  ArchiveRoot,
  FolderRoot,
  findIn,
  LIMITS,
  Report,
  type Resource,
  type Root,
  readBytes,
  Source,
} from '../../core/index.ts';
import { inspectTokenFile, type TokenFileFacts } from '../../skins/index.ts';

export interface InputFile extends Resource {
  /** Missing for a file that holds no tokens, or cannot be read. */
  facts: TokenFileFacts | undefined;
}

/** A token file, or a folder or zip of them, as the user named it. */
export interface TokenInput {
  /** The name of the file, folder or zip. */
  title: string;
  isFile: boolean;
  files: InputFile[];
}

export const STUDIO_FILE = /(?:^|\/)\$(?:themes|metadata)\.json$/i;

const JSON_FILE = /\.(?:json5?|tokens)$/i;
const OF_AN_APPLICATION = /\.(?:skin\.properties|[xe]css|[jwe]ar)$|(?:^|\/)WEB-INF\//i;
const MENTION =
  /\$ref["']?\s*:\s*["']([^"'#]+\.(?:json5?|tokens))["'#]|["'(]\s*([^"'()\\\n]+\.(?:svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf))\s*\\?["')]/gi;

/** What a path holds, if that is design tokens and no RichFaces application. */
export function tokenInputAt(path: string): TokenInput | undefined {
  if (!existsSync(path)) return undefined;
  const isFolder = statSync(path).isDirectory();
  const title = basename(path);
  // References may lead anywhere on the disk, so names start at its top.
  const disk = new FolderRoot(parse(path).root);
  const name = relative(disk.dir, path).replaceAll(sep, '/');
  const fileOf = (root: Root, inner: string): InputFile => ({
    root,
    name: inner,
    file: root.pathOf(inner),
    facts: inspectTokenFile(root, inner),
  });
  if (!isFolder && JSON_FILE.test(path)) return { title, isFile: true, files: [fileOf(disk, name)] };
  const root = isFolder
    ? disk
    : /\.zip$/i.test(path) && new Report().attempt(() => new ArchiveRoot(path, readBytes(path, LIMITS.archive)));
  if (!root) return undefined;
  const start = isFolder ? name : '';
  const names = root.list(start).filter((one) => !/(?:^|\/)(?:node_modules|__MACOSX)\//.test(one.slice(start.length)));
  if (names.some((one) => OF_AN_APPLICATION.test(one.slice(start.length)))) return undefined;

  const all = names
    .filter((one) => JSON_FILE.test(one) && !/(?:^|\/)(?:package|tsconfig)[^/]*$/.test(one))
    .map((one) => fileOf(root, one));
  const studio = all.find((file) => STUDIO_FILE.test(file.name));
  const resolvers = all.filter(({ facts }) => facts?.format === 'resolver');
  // A file that cannot be read is kept, so that its fault is told.
  const tokenFiles = all.filter((file) => file.facts || /[./]tokens(?:\.json5?)?$/i.test(file.name) || !isJson(file));
  const studioFolder = studio?.name.replace(/[^/]*$/, '');
  const sets = studioFolder === undefined ? [] : all.filter((file) => file.name.startsWith(studioFolder));
  const files = [sets, resolvers].find((some) => some.length) ?? tokenFiles;
  return all.some(({ facts }) => facts) ? { title, isFile: false, files } : undefined;
}

function isJson({ root, name, file }: Resource): boolean {
  try {
    JSON.parse(Source.fromBytes(file, root.read(name)).text);
    return true;
  } catch {
    return false;
  }
}

/** These files, and the token files, images and fonts that they name. */
export function withMentioned(files: readonly Resource[]): Resource[] {
  const found = new Map(files.map((resource) => [resource.file, resource]));
  for (const { root, name, file } of found.values()) {
    if (!JSON_FILE.test(name)) continue;
    for (const [, tokens, asset] of Source.fromBytes(file, root.read(name)).text.matchAll(MENTION)) {
      const other = findIn(root, posix.join(posix.dirname(name), percentDecoded(tokens ?? asset ?? '')));
      if (other && !found.has(other.file)) found.set(other.file, other);
    }
  }
  return [...found.values()];
}
