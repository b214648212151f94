import { formatEntry } from '../standard/format-parameters.ts';
import type { SkinDefinition } from './options.ts';

/** A definition as the text of a skin file. Keys and values are escaped, so that none can add a line. */
export function definitionText(name: string, definition: SkinDefinition): string {
  if (typeof definition === 'string') return definition.replace(/^\uFEFF/, '');
  if (definition.parameters instanceof Object && typeof definition.text === 'string') return definition.text;
  if (typeof definition !== 'object' || Symbol.iterator in definition)
    throw notASkin(name, 'It is not a plain object.');
  const lines = Object.entries(definition).flatMap(([key, value]) => {
    if (value instanceof Object) throw notASkin(name, `The value of ${key} is an object.`);
    return value === undefined ? [] : formatEntry(key, String(value ?? ''));
  });
  return lines.join('\n');
}

function notASkin(name: string, cause: string): TypeError {
  const cure = "Return a skin file's text, an object of strings, or the result of deriveSkin.";
  return new TypeError(`What the "skin" callback gave for "${name}" is not a skin. ${cause} ${cure}`);
}
