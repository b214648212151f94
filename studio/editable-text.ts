import { decodeText, fault, type Source } from '../core/index.ts';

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

/** A file's text, from which the same bytes come back. In an encoding that is not Unicode, each byte is a character. */
export interface EditableText {
  /** Without its byte-order mark. */
  text: string;
  isUnicode: boolean;
  encode(text: string): Buffer;
}

export function editableText(file: string, content: Uint8Array, ascii: 'is UTF-8' | 'stays ASCII'): EditableText {
  const bytes = Buffer.from(content);
  const { encoding } = decodeText(bytes);
  const staysAscii = ascii === 'stays ASCII' && encoding === 'utf-8' && bytes.every((byte) => byte < 0x80);
  const unicode = staysAscii ? undefined : UNICODE[encoding];
  const codec = unicode ?? codecOf('latin1');
  const whole = codec.decode(bytes);
  if (!codec.encode(whole).equals(bytes))
    throw fault(`${file} has bytes that are not ${encoding}.`, 'Save it as UTF-8 in your editor, and try again.');
  const mark = /^\uFEFF*/.exec(whole)?.[0] ?? '';
  return { text: whole.slice(mark.length), isUnicode: Boolean(unicode), encode: (text) => codec.encode(mark + text) };
}

/** From an offset in a Source to that in its text as it was, whose line ends may be longer. */
export function offsetsIn(text: string, source: Source): (offset: number) => number {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  return (offset) => {
    const { line, column } = source.locate(offset);
    return (lineStarts[line - 1] ?? 0) + column - 1;
  };
}
