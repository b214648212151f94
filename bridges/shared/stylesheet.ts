import { rule } from './css.ts';

const USED = /var\((--skin-[\w-]+)\)/g;

/** A bridge's stylesheet: its rules, after a default for each variable that they read. Any skin outranks those. */
export function stylesheet(title: string, rules: readonly string[], defaults: ReadonlyMap<string, string>): string {
  const css = rules.join('');
  const used = new Set(Array.from(css.matchAll(USED), ([, name]) => name));
  const values = Object.fromEntries([...defaults].filter(([name]) => used.has(name)));
  return `/* Dresses ${title} in a skin. Link it after the library's own CSS. */\n${rule(':where(:root)', values)}${css}`;
}

/** For a bridge that has no stylesheet to hold its defaults. */
export const withFallbacks = (text: string, defaults: ReadonlyMap<string, string>): string =>
  text.replace(USED, (whole, name: string) => (defaults.has(name) ? `var(${name}, ${defaults.get(name)})` : whole));
