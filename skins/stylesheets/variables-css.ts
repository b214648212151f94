import type { Part } from '../css/css-writer.ts';
import { SCOPE_MARKER } from '../outputs/scope-marker.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { Piece } from '../render/piece.ts';
import { isBuiltInParameter } from '../standard/parameters.ts';
import type { Declarations } from './declarations.ts';

const skinSelector = (name: string): string => `[data-skin="${name}"]`;

/** From an element with this skin down to where another starts. */
export const scopeOf = (name: string): { name: string; params: string } => ({
  name: 'scope',
  params: `(${skinSelector(name)}) to ([data-skin]:not(${skinSelector(name)}))`,
});

export function rule(selector: string, { start }: Declarations, body: readonly Piece[]): Piece[] {
  return [{ text: `${selector} {\n`, at: start }, ...body, { text: '}\n' }];
}

export function rootVariables(declarations: Declarations): Part {
  return { pieces: [...rule(':root', declarations, declarations.pieces()), ...declarations.globals()], isClean: true };
}

export function scopedVariables(declarations: Declarations): Part {
  const selector = skinSelector(declarations.skin.name);
  // The second selector outranks the :root of a skin that the page links as well.
  const own = rule(`${selector}, :root${selector}`, declarations, [marker(declarations), ...declarations.pieces()]);
  return { pieces: [...own, ...nestedResets([declarations]), ...declarations.globals()], isClean: true };
}

export const marker = ({ skin, start }: Declarations): Piece => ({
  text: `  ${SCOPE_MARKER}: "${skin.name}";\n`,
  at: start,
});

/** A skin nested in this one has all the standard parameters, but would inherit the others. */
export function nestedResets(sides: readonly [Declarations, ...Declarations[]]): Piece[] {
  const own = sides.flatMap(({ skin }) => skin.parameterNames().filter((name) => !isBuiltInParameter(name)));
  const text = [...new Set(own)].map((name) => `  ${variableName(name)}: initial;\n`).join('');
  const [first] = sides;
  return text ? rule(`:where(${skinSelector(first.skin.name)} [data-skin])`, first, [{ text, at: first.start }]) : [];
}
