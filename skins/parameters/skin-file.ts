import { posix } from 'node:path';
import { findIn, type Position, type Report, type Resource, type Root, type Source } from '../../core/index.ts';
import type { DesignToken } from '../tokens/model.ts';
import { readProperties } from './properties.ts';

/** One `key=value` of a skin file. */
export interface Entry {
  key: string;
  /** Unescaped and trimmed, but with references and expressions still in it. */
  value: string;
  keyAt: Position;
  valueAt: Position;
  /** The offset just past the value. */
  end: number;
}

/** What one skin says itself: a `NAME.skin.properties` file, or what stands for one. */
export interface SkinFile {
  name: string;
  source: Source;
  /** By key; the last of two equal keys wins. */
  entries: Map<string, Entry>;
  /** Absent for a skin file. */
  kind?: 'row' | 'tokens' | 'derived';
  /** By path. */
  tokens?: ReadonlyMap<string, DesignToken>;
  /** For a skin of a token source, the entries that it would have without a skin file of its own. */
  beneath?: ReadonlyMap<string, Entry>;
  /** In a file as one scheme sees it, the lines for the other. */
  otherSide?: Entry[];
  /** Every file that it was read from, where there are more than its source. */
  files?: string[];
}

export const SKIN_FILE_ENDING = /\.skin\.properties$/i;

/** Its digits may go on in the next line. */
const BROKEN_ESCAPE = /(?<!\\)(?:\\\\)*\\u(?!(?:(?:\\\n[ \t\f]*)*[\da-fA-F]){4})/;

export function skinNameOf(path: string): string {
  return posix
    .basename(path.replaceAll('\\', '/'))
    .replace(/(\.skin)?\.properties$/i, '')
    .normalize('NFC');
}

/** The skin file of this name in a root. */
export function findSkinFile(root: Root, name: string): Resource | undefined {
  return findIn(root, `META-INF/skins/${name}.skin.properties`) ?? findIn(root, `${name}.skin.properties`);
}

export function skinFilesIn(root: Root): Resource[] {
  const names = [...root.entries('META-INF/skins').map((name) => `META-INF/skins/${name}`), ...root.entries('')];
  return names.filter((name) => SKIN_FILE_ENDING.test(name)).flatMap((name) => findIn(root, name) ?? []);
}

export function readSkinFile(name: string, source: Source, report: Report): SkinFile {
  const entries = new Map(readEntries(source).map((entry) => [entry.key, entry]));
  for (const { keyAt, end } of source.text.includes('\\u') ? entries.values() : []) {
    const broken = BROKEN_ESCAPE.exec(source.text.slice(keyAt.offset, end));
    if (!broken) continue;
    const location = source.locate(keyAt.offset + broken.index);
    report.error('\\u must be followed by four hexadecimal digits.', 'For a backslash, write \\\\ or /.', location);
  }
  return { name, source, entries };
}

/** Every entry in file order, repeated keys included. */
export function readEntries(source: Source): Entry[] {
  return readProperties(source.text).map(({ key, value, keyStart, valueStart, end }) => ({
    // Trimming also takes off the no-break spaces that come with text pasted from a page.
    key: key.trim(),
    value: value.trim(),
    keyAt: { source, offset: keyStart },
    valueAt: { source, offset: valueStart },
    end,
  }));
}
