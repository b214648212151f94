import { expect, test } from 'vitest';
import { CONTRAST_PAIRS } from '../../skins/standard/contrast-pairs.ts';
import { kindOf, STANDARD_PARAMETERS } from '../../skins/standard/parameters.ts';
import { builtinSkins } from '../support/skin-from.ts';
import { read, repository } from '../support/workspace.ts';

const names = [...STANDARD_PARAMETERS.keys()];

test('DEFAULT sets exactly the standard parameters, and plain unsets them', () => {
  expect(builtinSkins.defaults.parameterNames()).toEqual(names);
  expect(names.filter((name) => !builtinSkins.defaults.get(name))).toEqual([]);
  expect(names.filter((name) => builtinSkins.load('plain').get(name))).toEqual([
    'panelBorderRadius',
    'tableBorderWidth',
  ]);
});

test('a classic skin dresses buttons in its own header colours', () => {
  const darkX = builtinSkins.load('darkX');
  expect([darkX.get('buttonBackgroundColor'), darkX.get('buttonTextColor')]).toEqual(['#1F4986', '#FFFFFF']);
});

test('contrast pairs name standard colours only', () => {
  const paired = CONTRAST_PAIRS.flatMap(({ foreground, background }) => [foreground, background]);
  expect(paired.filter((name) => STANDARD_PARAMETERS.get(name)?.kind !== 'color')).toEqual([]);
});

test('the manual has each parameter with its kind, purpose and default', () => {
  const manual = read(repository, 'docs/parameters.md').replace(/ +/g, ' ').replaceAll('` + |', '` |');
  for (const [name, { kind, description }] of STANDARD_PARAMETERS) {
    expect(manual).toContain(
      `| \`${name}\` | ${kind} | ${description} | \`${builtinSkins.defaults.entry(name).value}\` |`,
    );
  }
});

test.each([
  ['tabSizeFont', 'fontSize'],
  ['logoColor', 'color'],
  ['menu-text-colour', 'color'],
  ['cardLineHeight', 'lineHeight'],
  ['cardHeight', 'length'],
  ['intShadow', undefined],
  ['bandwidth', undefined],
])('the kind of %s is %s', (name, kind) => {
  expect(kindOf(name)).toBe(kind);
});
