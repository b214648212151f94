import { isAscii, isUtf8 } from 'node:buffer';

export interface DecodedText {
  text: string;
  /** The WHATWG name of the encoding that was used. */
  encoding: string;
  hasByteOrderMark: boolean;
}

const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const NOT_ASCII = /\P{ASCII}+/gu;
const DECLARATION = /^\s*(?:<\?xml[^>]*?\sencoding\s*=\s*|@charset\s+)["']([\w.:-]+)["']/;

/** Decodes by the byte-order mark, else the declared encoding, else as UTF-8 where that is valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const encoding = marked ?? unmarkedUtf16(bytes) ?? declared(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some Node versions read Windows-1252 as ISO-8859-1 and lose the curly quotes and the euro sign.
  const text = decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
  return { text: text.replace(/^\uFEFF+/, ''), encoding, hasByteOrderMark: marked !== undefined };
}

/** The text to read. A UTF-8 file to which another editor has added Windows-1252 text keeps the accents of both. */
export function readableText(bytes: Uint8Array): string {
  // Most files are ASCII, and hold no NUL as UTF-16 would. A declared encoding may still read them otherwise.
  const ascii = isAscii(bytes) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1') : '\0';
  if (!ascii.includes('\0') && !/iso-2022/i.test(DECLARATION.exec(ascii)?.[1] ?? '')) return ascii;
  const { text, encoding } = decodeText(bytes);
  if (encoding !== 'windows-1252' || declared(bytes)) return text;
  // In this encoding each byte is one character, so offsets agree.
  return text.replace(/[^\r\n]+/g, (line, lineStart: number) => {
    const bytesOf = (run: string, start: number): Uint8Array =>
      bytes.subarray(lineStart + start, lineStart + start + run.length);
    const runs = Array.from(line.matchAll(NOT_ASCII), ({ 0: run, index }) => isUtf8(bytesOf(run, index)));
    // A pair of Windows-1252 characters can be valid UTF-8 by chance, so most of the line must be.
    if (runs.filter(Boolean).length * 2 <= runs.length) return line;
    return line.replace(NOT_ASCII, (run, start: number) =>
      isUtf8(bytesOf(run, start)) ? new TextDecoder().decode(bytesOf(run, start)) : run,
    );
  });
}

// Every format that we read starts with ASCII, so in UTF-16 every other byte of its start is zero.
function unmarkedUtf16([a, b, c, d]: Uint8Array): string | undefined {
  if (a && c && b === 0 && d === 0) return 'utf-16le';
  if (b && d && a === 0 && c === 0) return 'utf-16be';
  return undefined;
}

function declared(bytes: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  if (!label) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // Editors change a file's encoding and leave its declaration, so for Unicode the bytes decide.
    return encoding.startsWith('utf-') ? undefined : encoding;
  } catch {
    return undefined;
  }
}
