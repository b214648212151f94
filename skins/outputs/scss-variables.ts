import { toCssValue } from '../parameters/css-value.ts';
import type { Skin } from '../parameters/skin.ts';
import { variableName } from '../parameters/variable-name.ts';

const NUMBER = '[+-]?\\d*\\.?\\d+';
const READS_THE_SAME = new RegExp(
  `^(?:#(?:[\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})|${NUMBER}(?:[a-z]+|%)?|rgba?\\(\\d+(?:, ?\\d+){2}(?:, ?${NUMBER})?\\)|[a-z][\\w-]*(?:(?:, ?| )[a-z][\\w-]*)*)$`,
  'i',
);
const SASS_WORD = /\b(?:and|or|not|null)\b/;

/** `SKIN.scss`: a variable for each parameter, and the map `$skin-parameters` of them all. */
export function formatScss(skin: Skin): string {
  const [variables, entries, seen] = [[] as string[], [] as string[], new Set<string>()];
  for (const name of skin.parameterNames()) {
    const words = variableName(name).slice('--skin-'.length).replaceAll('_', '-');
    const variable = /^\p{L}/u.test(words) ? `$${words}` : `$skin-${words}`;
    if (!seen.has(variable)) variables.push(`${variable}: ${sassValue(toCssValue(skin.get(name) ?? ''))} !default;\n`);
    seen.add(variable);
    entries.push(`  ${quoted(name)}: ${variable},\n`);
  }
  return `@use "sass:string";\n\n${variables.join('')}\n$skin-parameters: (\n${entries.join('')});\n`;
}

/** Colours, numbers and words as they are, for Sass to compute with. Anything else in a form that it cannot evaluate. */
function sassValue(value: string | undefined): string {
  if (!value) return 'null';
  return READS_THE_SAME.test(value) && !SASS_WORD.test(value) ? value : `string.unquote(${quoted(value)})`;
}

function quoted(text: string): string {
  return `"${text.replace(/[\\"]|#(?=\{)/g, '\\$&').replace(/[\n\r\f]/g, ' ')}"`;
}
