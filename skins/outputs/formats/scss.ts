import { toCssValue } from '../../parameters/css-value.ts';
import { variableName } from '../../parameters/variable-name.ts';
import type { Output, ResolvedSkin } from '../output.ts';

const NUMBER = '[+-]?\\d*\\.?\\d+';
const READS_THE_SAME = new RegExp(
  `^(?:#(?:[\\da-f]{3,4}|[\\da-f]{6}|[\\da-f]{8})|${NUMBER}(?:[a-z]+|%)?|rgba?\\(\\d+(?:, ?\\d+){2}(?:, ?${NUMBER})?\\)|[a-z][\\w-]*(?:(?:, ?| )[a-z][\\w-]*)*)$`,
  'i',
);
const SASS_WORD = /\b(?:and|or|not|null)\b/;

/** How Sass spells a parameter or token. */
interface Spelling {
  variable: string;
  /** The start of its line in a map. */
  key: string;
}
type Entry = [Spelling, value: string];

/** Sass variables. A pair's file has its light side and a map of the dark one, which also has a file of its own. */
export function scss(): Output<void> {
  // Nearly all skins have the same names.
  const spellings = new Map<string, Spelling>();
  const parametersOf = ({ parameters }: ResolvedSkin): Entry[] =>
    Object.keys(parameters).map((name) => {
      if (!spellings.has(name)) spellings.set(name, spell(name, variableName(name).slice('--skin-'.length)));
      return [spellings.get(name) as Spelling, sassValue(toCssValue(parameters[name] ?? ''))];
    });
  return {
    name: 'scss',
    exports: { './*.scss': './*.scss' },
    perSkin(skin, { write }) {
      const light = formatScss(parametersOf(skin), tokensOf(skin));
      if (!skin.sides) return write(`${skin.name}.scss`, light);
      const [parameters, tokens] = [parametersOf(skin.sides.dark), tokensOf(skin.sides.dark)];
      const lines = (entries: Entry[]): string =>
        entries.map(([{ key }, value]) => `${key}${inMap(value)},\n`).join('');
      write(
        `${skin.name}.scss`,
        light + mapOf('skin-parameters-dark', lines(parameters)) + mapOf('skin-tokens-dark', lines(tokens)),
      );
      write(`${skin.name}.dark.scss`, formatScss(parameters, tokens));
    },
  };
}

function spell(name: string, words: string): Spelling {
  return {
    variable: `$${/^\p{L}/u.test(words) ? '' : 'skin-'}${words.replaceAll('_', '-')}`,
    key: `  ${quoted(name)}: `,
  };
}

const tokensOf = ({ tokens }: ResolvedSkin): Entry[] =>
  Array.from(tokens, ([path, { variable, value }]) => [spell(path, variable.slice(2)), sassValue(value)]);

/** A variable for each parameter and token, and a map of each kind. */
function formatScss(parameters: Entry[], tokens: Entry[]): string {
  const values = new Map<string, string>();
  let declarations = '';
  const declare = (entries: Entry[]): string => {
    let lines = '';
    for (const [{ variable, key }, value] of entries) {
      // Of two with one name the first has the variable, and the other only its place in a map.
      const taken = values.get(variable);
      if (taken === undefined) {
        values.set(variable, value);
        declarations += `${variable}: ${value} !default;\n`;
      }
      lines += `${key}${(taken ?? value) === value ? variable : inMap(value)},\n`;
    }
    return lines;
  };
  // Tokens first: their names are those that a team's Sass uses already.
  const [tokenLines, parameterLines] = [declare(tokens), declare(parameters)];
  return `@use "sass:string";\n\n${declarations}${mapOf('skin-parameters', parameterLines)}${mapOf('skin-tokens', tokenLines)}`;
}

/** A list's commas would otherwise part the map's entries. */
const inMap = (value: string): string => (/^[^(]*,/.test(value) ? `(${value})` : value);

const mapOf = (name: string, lines: string): string => (lines ? `\n$${name}: (\n${lines});\n` : '');

/** Colours, numbers and words as they are, for Sass to compute with. Anything else in a form that it cannot evaluate. */
function sassValue(value: string | undefined): string {
  if (!value) return 'null';
  return READS_THE_SAME.test(value) && !SASS_WORD.test(value) ? value : `string.unquote(${quoted(value)})`;
}

function quoted(text: string): string {
  return `"${text.replace(/[\\"]|#(?=\{)/g, '\\$&').replace(/[\n\r\f]/g, ' ')}"`;
}
