import { kebabCase } from '../../../core/index.ts';
import { isObject, type JsonObject } from '../files/json.ts';
import { checked, fitsProperty, isProperty } from './css-grammar.ts';
import { fontFamily, fontWeight } from './fonts.ts';
import { dimension, letterSpacing, lineHeight, size } from './numbers.ts';
import { cssText } from './text.ts';
import {
  aliasIn,
  BadToken,
  bad,
  type Css,
  joined,
  literal,
  orAlias,
  type Scope,
  type Writer,
  type Written,
} from './written.ts';

const typed =
  (type: string, write: Writer): Writer =>
  (value, scope) => ({ ...write(value, scope), type });

/** Figma's words for what CSS calls otherwise. */
const SYNONYMS = new Map(
  Object.entries({
    original: 'none',
    upper: 'uppercase',
    lower: 'lowercase',
    title: 'capitalize',
    strikethrough: 'line-through',
  }),
);

const keyword = (property: string): Writer =>
  orAlias('', (value, scope) => {
    const word = typeof value === 'string' ? cssText(value, scope) : bad(value, `a ${property}`);
    const synonym = SYNONYMS.get(word.value.toLowerCase());
    return checked(synonym ? literal(synonym) : word, property, `a ${property}`);
  });

/** The writers of the parts that typography is known to have. Tokens Studio also has each as a type. */
export const TYPOGRAPHY_PARTS = new Map<string, Writer>([
  ['fontFamily', typed('fontFamily', fontFamily)],
  ['fontSize', typed('dimension', size)],
  ['fontWeight', fontWeight],
  ['fontStyle', keyword('font-style')],
  ['lineHeight', lineHeight],
  ['letterSpacing', letterSpacing],
  ['paragraphSpacing', typed('dimension', dimension)],
  ['paragraphIndent', typed('dimension', dimension)],
  ['textCase', keyword('text-transform')],
  ['textTransform', keyword('text-transform')],
  ['textDecoration', keyword('text-decoration')],
]);

/** A value whose every key gets a variable. A part that is bad is left out, and the others are kept. */
export function partsOf(value: JsonObject, writerOf: (part: string) => Writer, scope: Scope): Map<string, Written> {
  const parts = new Map<string, Written>();
  for (const [key, given] of Object.entries(value)) {
    const name = key.replace(/(?<=[a-z])-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    if (given === '' || given === null) continue;
    try {
      const { parts: inner, ...written } = writerOf(name)(given, scope);
      const property = kebabCase(name);
      parts.set(
        name,
        isProperty(property) && !/^(?:fill|rotation)$/.test(name)
          ? checked(written, property, `a ${property}`)
          : written,
      );
      const style = inner?.get('fontStyle');
      if (style && !value.fontStyle && !value['font-style']) parts.set('fontStyle', style);
    } catch (error) {
      if (!(error instanceof BadToken)) throw error;
      scope.warn(
        `is written without its "${key}", which ${error.message}`,
        typeof error.cure === 'string' ? error.cure : error.cure(),
      );
    }
  }
  return parts.size ? parts : bad(value, 'a value with parts');
}

/** A variable for each part, as Terrazzo writes, and the `font` shorthand, as both tools do. */
export function typography(other: Writer): Writer {
  return (value, scope) => {
    const path = aliasIn(value);
    const target = path === undefined ? undefined : scope.alias(path);
    if (target?.type === 'typography') return target;
    if (typeof value === 'string') return checked(cssText(value, scope), 'font', 'a font');
    if (!isObject(value)) return bad(value, 'typography');
    const parts = partsOf(value, (name) => TYPOGRAPHY_PARTS.get(name) ?? other, scope);
    const font = shorthand(parts);
    return { ...(font && fitsProperty('font', font.value) ? font : literal('')), parts };
  };
}

function shorthand(parts: ReadonlyMap<string, Css>): Css | undefined {
  const [size, family] = [parts.get('fontSize'), parts.get('fontFamily')];
  const sizes = joined([size, parts.get('lineHeight')], '/');
  return size && family && joined([parts.get('fontStyle'), parts.get('fontWeight'), sizes, family], ' ');
}
