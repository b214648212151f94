// Between a value and its text in a form or an address.
import type { Field } from './field-types.ts';
import { momentAt, wallTime } from './time-zone.ts';

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Text that is no value of the type is given back, for the rules to refuse. */
export function fromText(field: Field, texts: readonly string[], timeZone: string): unknown {
  if (field.type === 'many') return texts.filter(Boolean).map((text) => idFromText(field, text));
  const last = texts.at(-1) ?? '';
  const text = field.type === 'password' ? last : last.replace(/\r\n?/g, '\n').trim();
  if (!text) return null;
  switch (field.type) {
    case 'boolean':
      return /^(true|on|1)$/.test(text) || (/^(false|off|0)$/.test(text) ? false : text);
    case 'integer':
    case 'number':
      return NUMBER.test(text) ? Number(text) : text;
    case 'reference':
      return idFromText(field, text);
    case 'datetime':
      return /T[\d:.]+$/.test(text) ? (momentAt(text, timeZone) ?? text) : text;
    default:
      return text;
  }
}

function idFromText({ target }: Field, text: string): unknown {
  return target?.().key.type !== 'string' && /^-?\d+$/.test(text) ? Number(text) : text;
}

export function toText(field: Field, value: unknown, timeZone?: string): string[] {
  if (value === null || value === undefined || value === false || value === '') return [];
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (field.type !== 'datetime' || !timeZone) return items.map(String);
  return [wallTime(String(value), timeZone).replace(/(:00)?\.000$/, '')];
}
