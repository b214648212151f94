import { existsSync, statSync } from 'node:fs';
import { basename, dirname, parse, posix, relative, sep } from 'node:path';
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
import { findAsset, inspectTokenFile, type SourceSettings, type TokenFileFacts } from '../../skins/index.ts';
import { JSON_FILE, readConfigs, warnOfScriptedConfigs } from './style-dictionary-config.ts';

export interface MentioningFile extends Resource {
  /** The highest folder that the paths of its assets may start at. Default: its own. */
  top?: string;
}

export interface InputFile extends MentioningFile {
  /** Missing for a file that holds no tokens, or cannot be read. */
  facts: TokenFileFacts | undefined;
}

/** A token file, or a folder or zip of them, as the user named it. */
export interface TokenInput {
  /** The name of the file, folder or zip. */
  title: string;
  isFile: boolean;
  files: InputFile[];
  /** From Style Dictionary's config. */
  settings?: SourceSettings;
}

export const STUDIO_FILE = /(?:^|\/)\$(?:themes|metadata)\.json$/i;

/** A token repository with an Android project has Gradle's jar. */
const OF_AN_APPLICATION = /\.(?:skin\.properties|[xe]css|[we]ar)$|(?<!-wrapper)\.jar$|(?:^|\/)WEB-INF\//i;
const MENTION =
  /\$ref["']?\s*:\s*["']([^"'#]+\.(?:json5?|tokens))["'#]|["'(]\s*([^"'()\\\n]+\.(?:svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot))\s*\\?["')]/gi;

/** What a path holds, if that is design tokens and no RichFaces application. */
export function tokenInputAt(path: string, report: Report): TokenInput | undefined {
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
  const configured = (root: Root, candidates: string[], folder: string): TokenInput | undefined => {
    const { sources, settings } = readConfigs(root, candidates, report) ?? {};
    const files = sources?.map(([one, top]) => ({ ...fileOf(root, one), top }));
    return files && { title: folder, isFile: false, files, settings };
  };
  if (!isFolder && JSON_FILE.test(path)) {
    return configured(disk, [name], basename(dirname(path))) ?? { title, isFile: true, files: [fileOf(disk, name)] };
  }
  const root = isFolder
    ? disk
    : /\.zip$/i.test(path) && new Report().attempt(() => new ArchiveRoot(path, readBytes(path, LIMITS.archive)));
  if (!root) return undefined;
  const start = isFolder ? name : '';
  const names = root.list(start).filter((one) => !/(?:^|\/)(?:node_modules|__MACOSX)\//.test(one.slice(start.length)));
  if (names.some((one) => OF_AN_APPLICATION.test(one.slice(start.length)))) return undefined;
  // A repository has its configs and build scripts at the top, or in a folder for them.
  const nearTop = names.filter((one) => one.slice(start.length + 1).split('/').length <= 2);
  const all = names
    .filter((one) => JSON_FILE.test(one) && !/(?:^|\/)(?:package|tsconfig)[^/]*$/.test(one))
    .map((one) => fileOf(root, one));
  const byConfig = configured(root, nearTop, title);
  if (byConfig) {
    const taken = new Set(byConfig.files.map(({ file }) => file));
    for (const { file } of all.filter((one) => one.facts && !taken.has(one.file)))
      report.warn(`No config names ${file}, so it is left out.`, 'If it is no result of a build, import it too.');
    return byConfig;
  }
  const studio = all.find((file) => STUDIO_FILE.test(file.name));
  const resolvers = all.filter(({ facts }) => facts?.format === 'resolver');
  // A file that cannot be read is kept, so that its fault is told.
  const tokenFiles = all.filter((file) => file.facts || /[./]tokens(?:\.json5?)?$/i.test(file.name) || !isJson(file));
  const studioFolder = studio?.name.replace(/[^/]*$/, '');
  const sets = studioFolder === undefined ? [] : all.filter((file) => file.name.startsWith(studioFolder));
  const files = [sets, resolvers].find((some) => some.length) ?? tokenFiles;
  const isScripted = warnOfScriptedConfigs(root, nearTop, report);
  return isScripted || all.some(({ facts }) => facts) ? { title, isFile: false, files } : undefined;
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
export function withMentioned(files: readonly MentioningFile[]): Resource[] {
  const found = new Map(files.map((resource) => [resource.file, resource]));
  for (const resource of found.values()) {
    const { root, name, file, top = posix.dirname(name) } = resource;
    if (!JSON_FILE.test(name)) continue;
    for (const [, tokens, asset] of Source.fromBytes(file, root.read(name)).text.matchAll(MENTION)) {
      const path = percentDecoded(tokens ?? asset ?? '');
      const other = tokens ? findIn(root, posix.join(posix.dirname(name), path)) : findAsset(resource, path, top);
      if (other && !found.has(other.file)) found.set(other.file, other);
    }
  }
  return [...found.values()];
}
