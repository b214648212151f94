import type { GradientTypes } from '../../gradients/index.ts';
import type { Part } from '../css/css-writer.ts';
import type { Skin } from '../parameters/skin.ts';
import { skinVariables } from '../parameters/skin-variables.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { Piece } from '../render/piece.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';

/** Holds the name of the skin whose scoped stylesheet dresses an element, so that `applySkin` need not load it. */
export const SCOPE_MARKER = '--skinsmith-scope';

export const skinSelector = (name: string): string => `[data-skin="${name}"]`;

export function rootVariables(skin: Skin, gradientTypes: GradientTypes | undefined): Part {
  return {
    pieces: [{ text: ':root {\n', at: startOf(skin) }, ...declarations(skin, gradientTypes), { text: '}\n' }],
    isClean: true,
  };
}

export function scopedVariables(skin: Skin, gradientTypes: GradientTypes | undefined): Part {
  const selector = skinSelector(skin.name);
  // The second selector outranks the :root of a skin that the page links as well.
  const opening = `${selector}, :root${selector} {\n  ${SCOPE_MARKER}: "${skin.name}";\n`;
  const pieces: Piece[] = [{ text: opening, at: startOf(skin) }];
  pieces.push(...declarations(skin, gradientTypes), { text: '}\n' });
  // A skin nested in this one has all the standard parameters, but would inherit the others.
  const own = skin.parameterNames().filter((name) => !STANDARD_PARAMETERS.has(name));
  const resets = own.map((name) => `  ${variableName(name)}: initial;\n`).join('');
  if (resets) pieces.push({ text: `:where(${selector} [data-skin]) {\n${resets}}\n`, at: startOf(skin) });
  return { pieces, isClean: true };
}

const startOf = ({ chain: [file] }: Skin): Piece['at'] => file && { source: file.source, offset: 0 };

function declarations(skin: Skin, gradientTypes: GradientTypes | undefined): Piece[] {
  const places = new Map(skin.parameterNames().map((name) => [variableName(name), skin.entry(name)?.keyAt]));
  const variables = skinVariables(skin, gradientTypes);
  const scheme = variables.get(variableName('colorScheme'));
  const all = [...(scheme ? [['color-scheme', scheme] as const] : []), ...variables];
  return all.map(([name, value]) => ({ text: `  ${name}: ${value};\n`, at: places.get(name) ?? startOf(skin) }));
}
