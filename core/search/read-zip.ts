import { requireLater } from '../packages/require-later.ts';

// Our own reader: the synchronous libraries check no checksum, or cannot find a zip behind a launch script.

const zlib = requireLater<typeof import('node:zlib')>('node:zlib');

const SIGNATURE = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const SIZE = { file: 30, entry: 46, end: 22, end64: 56, locator: 20 };
const IN_ZIP64 = 0xffffffff;
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

export interface ZipEntry {
  name: string;
  /** Unpacked. */
  size: number;
  packedSize: number;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  /** Of its header, from the start of the file. */
  offset: number;
}

/** The entries of a zip, from its directory. Throws if there is none. */
export function listZip(zip: Buffer): ZipEntry[] {
  const { start, end, shift } = findDirectory(zip);
  const entries: ZipEntry[] = [];
  for (let at = start; at < end; ) {
    if (at + SIZE.entry > end || zip.readUInt32LE(at) !== SIGNATURE.entry) throw new Error('its directory is damaged');
    const nameEnd = at + SIZE.entry + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const wide = wideNumbers(zip.subarray(nameEnd, extraEnd));
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
      .map((field) => zip.readUInt32LE(at + field))
      .map((value) => (value === IN_ZIP64 ? (wide.shift() ?? value) : value));
    entries.push({
      name: decodeName(zip.subarray(at + SIZE.entry, nameEnd)),
      size,
      packedSize,
      method: zip.readUInt16LE(at + 10),
      isEncrypted: Boolean(zip.readUInt16LE(at + 8) & 1),
      checksum: zip.readUInt32LE(at + 16),
      offset: offset + shift,
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** The content of an entry that is stored or deflated; undefined if it is not what the directory says. */
export function unpack(zip: Buffer, { offset, packedSize, size, method, checksum }: ZipEntry): Buffer | undefined {
  try {
    if (zip.readUInt32LE(offset) !== SIGNATURE.file) return undefined;
    const start = offset + SIZE.file + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    const bytes = method ? zlib().inflateRawSync(packed, { maxOutputLength: size || 1 }) : packed;
    return bytes.length === size && zlib().crc32(bytes) === checksum ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** `shift` is the length of what was put in front of the zip without mending its offsets, such as a launch script. */
function findDirectory(zip: Buffer): { start: number; end: number; shift: number } {
  const has = (at: number, signature: number): boolean => at >= 0 && zip.readUInt32LE(at) === signature;
  const last = zip.length - SIZE.end;
  // A comment of up to 64 KB may follow the end record, and may look like one.
  for (let at = last; at >= Math.max(0, last - 0xffff); at--) {
    if (!has(at, SIGNATURE.end)) continue;
    const at64 = at - SIZE.locator - SIZE.end64;
    const is64 = has(at - SIZE.locator, SIGNATURE.locator) && has(at64, SIGNATURE.end64);
    const end = is64 ? at64 : at;
    const [size = 0, offset = 0] = is64
      ? [40, 48].map((field) => Number(zip.readBigUInt64LE(at64 + field)))
      : [12, 16].map((field) => zip.readUInt32LE(at + field));
    const start = end - size;
    if (size ? has(start, SIGNATURE.entry) : !offset) return { start, end, shift: start - offset };
  }
  throw new Error('it has no zip directory');
}

/** The numbers of an entry's Zip64 field. */
function wideNumbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const field = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    return Array.from({ length: field.length >> 3 }, (_, index) => Number(field.readBigUInt64LE(8 * index)));
  }
  return [];
}

/** Many tools write UTF-8 without setting its flag, and hardly any other text is valid UTF-8 by chance. */
function decodeName(bytes: Buffer): string {
  const text = bytes.toString('utf8');
  if (!text.includes('\ufffd')) return text;
  return Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}
