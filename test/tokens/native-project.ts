import { buildSkins } from '../../index.ts';
import { workspace } from '../support/workspace.ts';
import { asFiles, token } from './support.ts';

const TOKENS = {
  color: {
    ink: token('color', '#102030', { $extensions: { mode: { dark: '#ffffff' } } }),
    veil: token('color', 'rgba({color.ink}, 0.5)'),
  },
  space: { '1-5': token('dimension', '1.5rem'), 15: token('dimension', -15), fluid: token('dimension', '2vw') },
  quick: token('duration', '0.2s'),
  default: token('number', 0.25),
  '2xl': token('number', 2),
  größe: token('number', 3),
  focus: { color: token('color', 'red') },
  face: token('fontFamily', ['D\'Arcy $1 "&" <b>', 'serif']),
  title: token('typography', {
    fontFamily: 'Lora',
    fontSize: 20,
    fontWeight: 'Bold Italic',
    lineHeight: 1.5,
    letterSpacing: '-2%',
  }),
};

/** A built project with a pair, a classic skin, and names and values that each language must escape. */
export async function nativeProject(more = {}) {
  const settings = { formats: ['android', 'compose', 'swift'], pairs: { auto: { light: 'acme', dark: 'acme-dark' } } };
  const dir = workspace(
    asFiles({
      'package.json': { name: '@in/2-skin', version: '1.0.0', skin: settings },
      'skins/acme.tokens.json': TOKENS,
      'skins/1st.skin.properties': 'baseSkin=ruby',
      ...more,
    }),
  );
  return { dir, ...(await buildSkins(dir)) };
}
