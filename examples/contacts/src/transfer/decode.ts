import { isUtf8 } from 'node:buffer';

/** What Windows-1252 has from 0x80, which some versions of Node decode as Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Google saves UTF-8, and once UTF-16. Outlook on Windows saves the system's code page, taken to be the Western one. */
export function decode(bytes: Buffer, charset = ''): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (/^(windows-125[013-8]|iso-8859-(2|5|7|9|15)|koi8-r)$/i.test(charset))
    return new TextDecoder(charset).decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (sign) => WINDOWS.charAt(sign.charCodeAt(0) - 0x80));
}
