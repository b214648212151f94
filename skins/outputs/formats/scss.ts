import { toCssValue } from '../../parameters/css-value.ts';
import { variableName } from '../../parameters/variable-name.ts';
import type { Output, ResolvedSkin } from '../output.ts';

const NUMBER = '[+-]?\\d*\\.?\\d+';
const READS_THE_SAME = new RegExp(
  `^(?:#(?:[\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})|${NUMBER}(?:[a-z]+|%)?|rgba?\\(\\d+(?:, ?\\d+){2}(?:, ?${NUMBER})?\\)|[a-z][\\w-]*(?:(?:, ?| )[a-z][\\w-]*)*)$`,
  'i',
);
const SASS_WORD = /\b(?:and|or|not|null)\b/;

/** Sass variables. A pair's file has its light side and a map of the dark one, which also has a file of its own. */
export const scss: Output<void> = {
  name: 'scss',
  exports: { './*.scss': './*.scss' },
  perSkin(skin, { write }) {
    const dark = skin.sides?.dark;
    const darkMaps =
      dark && mapOf('skin-parameters-dark', parametersOf(dark)) + mapOf('skin-tokens-dark', tokensOf(dark));
    write(`${skin.name}.scss`, formatScss(skin) + (darkMaps ?? ''));
    if (dark) write(`${skin.name}.dark.scss`, formatScss(dark));
  },
};

type Entries = [name: string, sass: string][];

const parametersOf = ({ parameters }: ResolvedSkin): Entries =>
  Object.entries(parameters).map(([name, value]) => [name, sassValue(toCssValue(value ?? ''))]);

const tokensOf = ({ tokens }: ResolvedSkin): Entries =>
  Array.from(tokens, ([path, { value }]) => [path, sassValue(value)]);

/** A variable for each parameter and token, and a map of each kind. */
function formatScss(skin: ResolvedSkin): string {
  const values = new Map<string, string>();
  let declarations = '';
  const declare = (words: string, value: string): string => {
    const variable = /^\p{L}/u.test(words) ? `$${words.replaceAll('_', '-')}` : `$skin-${words.replaceAll('_', '-')}`;
    // Of two with one name the first has the variable, and the other only its place in a map.
    if (values.has(variable)) return values.get(variable) === value ? variable : value;
    values.set(variable, value);
    declarations += `${variable}: ${value} !default;\n`;
    return variable;
  };
  // Tokens first: their names are those that a team's Sass uses already.
  const tokens: Entries = Array.from(skin.tokens, ([path, { variable, value }]) => [
    path,
    declare(variable.slice(2), sassValue(value)),
  ]);
  const parameters: Entries = parametersOf(skin).map(([name, value]) => [
    name,
    declare(variableName(name).slice('--skin-'.length), value),
  ]);
  return `@use "sass:string";\n\n${declarations}${mapOf('skin-parameters', parameters)}${mapOf('skin-tokens', tokens)}`;
}

function mapOf(name: string, entries: Entries): string {
  if (!entries.length) return '';
  return `\n$${name}: (\n${entries.map(([key, value]) => `  ${quoted(key)}: ${value},\n`).join('')});\n`;
}

/** Colours, numbers and words as they are, for Sass to compute with. Anything else in a form that it cannot evaluate. */
function sassValue(value: string | undefined): string {
  if (!value) return 'null';
  return READS_THE_SAME.test(value) && !SASS_WORD.test(value) ? value : `string.unquote(${quoted(value)})`;
}

function quoted(text: string): string {
  return `"${text.replace(/[\\"]|#(?=\{)/g, '\\$&').replace(/[\n\r\f]/g, ' ')}"`;
}
