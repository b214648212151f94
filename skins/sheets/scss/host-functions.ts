import type * as Sass from 'sass';
import { InputError, type Position } from '../../../core/index.ts';
import { parseColor } from '../../../gradients/index.ts';
import { parameterExpression } from '../../expressions/syntax.ts';
import type { ReaderContext } from '../reader.ts';
import { type HoleNode, type ImageNode, type Template, text } from '../template.ts';
import { type Holes, holesAreUntouched } from './holes.ts';

/** A parameter's value for Sass to compute with, or `'hole'` to leave it open until a skin fills the sheet. */
export type ParameterPolicy = (name: string, hasDefault: boolean) => { value: string | undefined } | 'hole';

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(%|[a-z]*)$/i;

/** The JavaScript behind `skin.param()` and `skin.resource()`. */
export function hostFunctions(
  sass: typeof Sass,
  policy: ParameterPolicy,
  holes: Holes,
  at: Position,
  { finder }: ReaderContext,
): Record<string, Sass.CustomFunction<'sync'>> {
  const word = (content: string): Sass.SassString => new sass.SassString(content, { quotes: false });
  const toText = (value: Sass.Value): string => (value instanceof sass.SassString ? value.text : String(value));
  const toTemplate = (value: Sass.Value): Template => {
    if (!holesAreUntouched(toText(value))) throw new Error('An argument computes with a parameter.');
    return value.realNull ? holes.template(toText(value), at) : [];
  };

  return {
    'skinsmith-param($name, $default)': ([nameValue = sass.sassNull, fallback = sass.sassNull]) => {
      const name = nameValue.assertString('name').text;
      const known = policy(name, fallback.realNull !== null);
      if (known !== 'hole') return known.value === undefined ? fallback : typed(sass, known.value);
      const hole: HoleNode = { kind: 'hole', expression: parameterExpression(name, at), at };
      const otherwise = toTemplate(fallback);
      return word(holes.add(otherwise.length ? { kind: 'either', first: [hole], otherwise } : hole));
    },
    'skinsmith-resource($key, $attributes)': ([keyValue = sass.sassNull, map = sass.sassNull]) => {
      const key = keyValue.assertString('key').text;
      try {
        finder.requireImage(key, at);
      } catch (error) {
        // Thrown as plain text, so that Sass points at the call.
        throw error instanceof InputError
          ? error.diagnostics.map((fault) => `${fault.message}\n${fault.cure}`).join()
          : error;
      }
      const attributes: ImageNode['attributes'] = new Map();
      for (const [name, value] of map.assertMap('attributes').contents)
        attributes.set(toText(name), { value: toTemplate(value), at });
      return word(holes.add({ kind: 'image', key: [text(key, at)], attributes, at }));
    },
  };
}

function typed(sass: typeof Sass, value: string): Sass.Value {
  const [, number, unit] = NUMBER.exec(value) ?? [];
  if (number) return new sass.SassNumber(Number(number), unit || undefined);
  if (value === 'true' || value === 'false') return value === 'true' ? sass.sassTrue : sass.sassFalse;
  const color = parseColor(value);
  if (!color) return new sass.SassString(value, { quotes: false });
  return new sass.SassColor({ red: color.r, green: color.g, blue: color.b, alpha: color.alpha, space: 'rgb' });
}
