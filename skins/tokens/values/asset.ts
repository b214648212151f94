import { interpolate, quoted } from './text.ts';
import { BadToken, bad, literal, orAlias } from './written.ts';

export const WHOLE_URL = /^url\(\s*(?:"([^"]*)"|'([^']*)'|([^"'()]*?))\s*\)$/i;

/** An address that does not depend on where the stylesheet lies. */
export const ABSOLUTE_ADDRESS = /^(?:[a-z][\w+.-]*:|[/#])/i;

/** A file beside the tokens, which the build copies, or an address. */
export const asset = orAlias('asset', (value, scope) => {
  if (typeof value !== 'string' || !value.trim()) return bad(value, 'the name of a file');
  const text = interpolate(value.trim(), scope).value;
  const address = WHOLE_URL.exec(text)?.slice(1).join('') ?? text;
  if (ABSOLUTE_ADDRESS.test(address)) return { ...literal(`url(${quoted(address)})`), type: 'asset' };
  const file = scope.findFile(address);
  if (file) return { ...literal(`url(${quoted(file.name)})`), type: 'asset', asset: file };
  throw new BadToken(
    `names the file ${address}, which does not exist`,
    "Put it in skins/, and give its path from the token's file.",
  );
});
