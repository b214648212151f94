import type { Part } from '../css/css-writer.ts';
import type { ColorScheme, StylesheetKind } from '../outputs/output.ts';
import type { SchemeToggle } from '../outputs/scheme-toggle.ts';
import { joinPieces, type Piece } from '../render/piece.ts';
import type { Declarations } from './declarations.ts';
import type { FilledSheets, SheetPart } from './filled-sheets.ts';
import { marker, nestedResets, rule, scopeOf } from './variables-css.ts';

const SYSTEM = { light: '(prefers-color-scheme: light)', dark: '(prefers-color-scheme: dark)' };

/** One stylesheet with both sides of a pair. The nearest toggle chooses between them, and else the system. */
export function pairParts(
  sides: Record<ColorScheme, FilledSheets>,
  kind: StylesheetKind,
  toggle: SchemeToggle,
): Part[] {
  const [light, dark] = [sides.light.declarations, sides.dark.declarations];
  const hasVariables = kind === 'css' || kind === 'scoped.css';
  return [
    ...(hasVariables ? pairVariables(light, dark, kind === 'scoped.css', toggle) : []),
    ...pairRules(sides.light.parts(kind), sides.dark.parts(kind), toggle),
  ];
}

function pairVariables(light: Declarations, dark: Declarations, isScoped: boolean, toggle: SchemeToggle): Part[] {
  const names = [...new Set([...light.variables.keys(), ...dark.variables.keys()])];
  // A variable that names another is worked out where it is declared, so it must be declared again.
  const changing = names.filter((name) => {
    const value = dark.variables.get(name);
    return value !== light.variables.get(name) || value?.includes('var(');
  });
  const hosts = (condition: string): string =>
    (isScoped ? [':where(:scope)', ':scope:root'] : [':root']).map((host) => host + condition).join(', ');
  const inner = (scheme: ColorScheme): string =>
    `:where(${toggle[scheme].join(', ')})${isScoped ? '' : ':where(:not([data-skin], [data-skin] *))'}`;
  const block = isScoped ? scopeOf(light.skin.name) : undefined;
  const part = (pieces: Piece[], media?: string): Part => ({ pieces, block, media, isClean: true });
  const darkPieces = dark.pieces(changing);
  const lightPieces = [...(isScoped ? [marker(light)] : []), ...light.pieces(names)];
  const globals = new Map([...light.globals(), ...dark.globals()].map((piece) => [piece.text, piece]));
  return [
    part(rule(`${hosts('')}, ${inner('light')}`, light, lightPieces)),
    ...(toggle.followSystem
      ? [part(rule(hosts(`:where(:not(${forced('light', toggle)}))`), dark, darkPieces), SYSTEM.dark)]
      : []),
    part(rule(`${hosts(`:where(${forced('dark', toggle)})`)}, ${inner('dark')}`, dark, darkPieces)),
    { pieces: [...(isScoped ? nestedResets([light, dark]) : []), ...globals.values()], isClean: true },
  ];
}

function pairRules(light: SheetPart[], dark: SheetPart[], toggle: SchemeToggle): Part[] {
  const textOf = (parts: Part[]): string => parts.map(({ pieces }) => joinPieces(pieces)).join('\0');
  if (textOf(light) === textOf(dark)) return light;
  const sides = { light, dark };
  const shared = [light, dark].every((parts) => parts.some(({ followsVariables }) => followsVariables));
  const under = (usual: ColorScheme, other: ColorScheme): Part[] => {
    const media = toggle.followSystem ? SYSTEM[usual] : undefined;
    const isOther = forced(other, toggle);
    const isShared = ({ followsVariables }: SheetPart): boolean => shared && Boolean(followsVariables);
    return [
      ...sides[usual].map((part) => ({ ...part, media, only: isShared(part) ? undefined : `:not(${isOther})` })),
      ...sides[other].filter((part) => !isShared(part)).map((part) => ({ ...part, media, only: isOther })),
    ];
  };
  return [...under('light', 'dark'), ...(toggle.followSystem ? under('dark', 'light') : [])];
}

/** Selects the elements at or under a toggle of this scheme, unless one of the other scheme lies between. */
function forced(scheme: ColorScheme, toggle: SchemeToggle): string {
  const anyOf = (selectors: readonly string[]): string =>
    selectors.length > 1 ? `:is(${selectors.join(', ')})` : selectors.join();
  const [on, off] = [anyOf(toggle[scheme]), anyOf(toggle[scheme === 'dark' ? 'light' : 'dark'])];
  return `:is(${on}, ${on} *):not(${on} ${off}, ${on} ${off} *)`;
}
