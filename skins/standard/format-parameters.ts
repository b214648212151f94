import { STANDARD_PARAMETERS } from './parameters.ts';

const CONTROLS: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f' };

const escapeValue = (text: string): string =>
  text
    .replaceAll('\\', '\\\\')
    .replace(/\p{Cc}/gu, (code) => CONTROLS[code] ?? `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** One line of a skin file. */
export function formatEntry(key: string, value: string): string {
  return `${escapeValue(key).replace(/[ =:#!]/g, '\\$&')}=${escapeValue(value)}`;
}

export function formatComment(text: string): string {
  return `# ${text.replace(/[\s\p{Cc}]+/gu, ' ').trim()}`;
}

/** The body of a skin file: the standard parameters under their headings, then any others, each with what it is for. */
export function formatParameters(
  values: ReadonlyMap<string, string>,
  descriptions: ReadonlyMap<string, string> = new Map(),
): string {
  const sections = new Map<string, string[]>();
  for (const name of new Set([...STANDARD_PARAMETERS.keys(), ...values.keys()])) {
    const value = values.get(name);
    if (value === undefined) continue;
    const standard = STANDARD_PARAMETERS.get(name);
    const heading = standard?.group ?? 'Your own parameters';
    const description = descriptions.get(name) ?? standard?.description;
    const lines = sections.get(heading) ?? [`# --- ${heading} ---`, ''];
    lines.push(...(description ? [formatComment(description)] : []), formatEntry(name, value));
    sections.set(heading, lines);
  }
  return [...sections.values()].map((lines) => `${lines.join('\n')}\n`).join('\n');
}
