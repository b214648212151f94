import { decodeText, fault, Source } from '../core/index.ts';
import { formatEntry, readEntries } from '../skins/index.ts';
import type { Edit } from './protocol.ts';

/** A way between a file's bytes and text that loses nothing, the byte-order mark included. */
interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const codecOf = (encoding: BufferEncoding): Codec => ({
  decode: (bytes) => bytes.toString(encoding),
  encode: (text) => Buffer.from(text, encoding),
});

const UNICODE: Record<string, Codec> = {
  'utf-8': codecOf('utf8'),
  'utf-16le': codecOf('utf16le'),
  'utf-16be': {
    decode: (bytes) =>
      Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le'),
    encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  },
};

/** A skin file with new values. Every byte outside them stays as it is; new keys go at the end. */
export function editSkinFile(file: string, content: Uint8Array, edits: readonly Pick<Edit, 'key' | 'value'>[]): Buffer {
  const bytes = Buffer.from(content);
  // A file of plain ASCII stays so, since Java would read anything more as ISO-8859-1.
  const { encoding } = decodeText(bytes);
  const unicode = encoding === 'utf-8' && bytes.every((byte) => byte < 0x80) ? undefined : UNICODE[encoding];
  const codec = unicode ?? codecOf('latin1');
  const whole = codec.decode(bytes);
  if (!codec.encode(whole).equals(bytes))
    throw fault(`${file} has bytes that are not ${encoding}.`, 'Save it as UTF-8 in your editor, and try again.');
  const mark = /^\uFEFF*/.exec(whole)?.[0] ?? '';
  const spell = (text: string): string => (unicode ? text : text.replace(/[\u0080-\uffff]/g, escapeUnit));
  let text = whole.slice(mark.length);
  for (const { key, value } of edits) text = value === null ? remove(text, key) : set(text, key, value.trim(), spell);
  return codec.encode(mark + text);
}

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Where each line that sets a key lies in the text, whose line ends may be longer than a Source's. */
function placesOf(text: string, key: string): { start: number; valueStart: number; end: number }[] {
  const source = new Source('', text);
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const inText = (offset: number): number => {
    const { line, column } = source.locate(offset);
    return (lineStarts[line - 1] ?? 0) + column - 1;
  };
  return readEntries(source)
    .filter((entry) => entry.key === key)
    .map(({ keyAt, valueAt, end }) => ({
      start: inText(keyAt.offset),
      valueStart: inText(valueAt.offset),
      end: inText(end),
    }));
}

function set(text: string, key: string, value: string, spell: (text: string) => string): string {
  const place = placesOf(text, key).at(-1);
  if (!place) return append(text, spell(formatEntry(key, value)));
  const written = spell(formatEntry('', value).slice(1));
  const head = text.slice(place.start, place.valueStart);
  // A key may stand alone, or with only a space after it, which a value that starts with = or : would join.
  const needsSign = !/(?<!\\)[=:]/.test(head) && (!/\s$/.test(head) || /^[=:]/.test(written));
  return text.slice(0, place.valueStart) + (needsSign ? '=' : '') + written + text.slice(place.end);
}

function append(text: string, line: string): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const closed = /(?:^|[\r\n])$/.test(text) ? text : text + lineEnd;
  const isContinued = /(?<!\\)(?:\\\\)*\\(?:\r\n?|\n)$/.test(closed);
  return closed + (isContinued ? lineEnd : '') + line + lineEnd;
}

function remove(text: string, key: string): string {
  return placesOf(text, key).reduceRight(
    (rest, { start, end }) =>
      rest.slice(0, start).replace(/[ \t\f]+$/, '') + rest.slice(end).replace(/^[ \t\f]*(?:\r\n?|\n)?/, ''),
    text,
  );
}
