import { expect, test } from 'vitest';
import { diffSkins } from '../../index.ts';
import { project } from '../support/skins.ts';

const sources = (tokens, dark, config) =>
  project(
    {
      'skins/kit.tokens.json': JSON.stringify({ gap: { $type: 'number', ...tokens } }),
      'skins/duo.skin.properties': `colorScheme=light dark\nlight.rank=1\ndark.rank=${dark}`,
    },
    { formats: ['css'], ...config },
  ).dir;

test('a removed token or pair is major, and a changed dark side a patch', async () => {
  const old = sources({ s: { $value: 1 }, m: { $value: 2 } }, 2, {
    pairs: { auto: { light: 'modernLight', dark: 'modernDark' } },
  });
  const { changes } = await diffSkins({ old, new: sources({ s: { $value: 1 } }, 3) });
  const judged = changes
    .filter(({ kind }) => kind !== 'file')
    .map(({ level, kind, name }) => `${level} ${kind} ${name}`);
  expect(judged.sort()).toEqual(['major export ./auto.css', 'major token --gap-m', 'patch parameter dark.rank']);
});
