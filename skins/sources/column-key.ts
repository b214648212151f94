import { SETTINGS } from '../parameters/settings.ts';
import { builtInParameterNames } from '../standard/parameters.ts';

const fold = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[\s_-]+/g, '')
    .replaceAll('colour', 'color');

let known: Map<string, string> | undefined;

/** The key that a column's title stands for: `Seed colour` and `SEEDCOLOR` are both seedColor. */
export function columnKey(title: string): string {
  known ??= new Map(['name', ...SETTINGS, ...builtInParameterNames()].map((key) => [fold(key), key]));
  const text = title.trim();
  const [, side, rest = ''] = /^(light|dark)([.\s].+)$/is.exec(text) ?? [];
  // "Dark blue" is a parameter of the team's own.
  if (side && (rest.startsWith('.') || known.has(fold(rest))))
    return `${side.toLowerCase()}.${columnKey(rest.slice(1))}`;
  return known.get(fold(text)) ?? camelCase(text);
}

function camelCase(title: string): string {
  const words = (/\p{Ll}/u.test(title) ? title : title.toLowerCase().replaceAll('_', ' ')).split(/\s+/);
  return words.map((word, index) => word.charAt(0)[index ? 'toUpperCase' : 'toLowerCase']() + word.slice(1)).join('');
}
