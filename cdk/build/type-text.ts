import type { Property } from '../config/model.ts';
import type { ValueType } from '../config/schema.ts';

/** A type of the config, as TypeScript. */
export function typeText({ type, values = [], items, fields, tsType }: ValueType): string {
  if (tsType) return tsType;
  switch (type) {
    case 'enum':
      return values.map((value) => JSON.stringify(value)).join(' | ');
    case 'list':
      return `${grouped(items ? typeText(items) : 'unknown')}[]`;
    case 'object': {
      if (!fields) return 'Record<string, unknown>';
      const members = Object.entries(fields).map(
        ([name, field]) => `${key(name)}${field.optional ? '?' : ''}: ${typeText(field)}`,
      );
      return `{ ${members.join('; ')} }`;
    }
    case 'function':
      return '(...args: unknown[]) => unknown';
    case 'html':
      return 'Html';
    default:
      return type;
  }
}

/** What reading a property gives: without a default it may be unset. */
export function heldTypeText(property: Property): string {
  const text = typeText(property);
  return property.default === undefined ? `${text.includes('=>') ? `(${text})` : text} | undefined` : text;
}

export function key(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** A doc comment on one line, and the space after it. */
export function docComment(text: string | undefined): string {
  return text ? `/** ${text.replaceAll('*/', '*\\/').replace(/\s+/g, ' ')} */ ` : '';
}

function grouped(text: string): string {
  return /^(?:[\w.]+|\{.*\})$/.test(text) && !text.includes('} |') ? text : `(${text})`;
}
