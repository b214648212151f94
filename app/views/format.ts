// Labels and values as a person reads them.
import type { AnyEntity } from '../data/entity.ts';
import type { Field, StoredFile } from '../forms/field-types.ts';
import { wallTime } from '../forms/time-zone.ts';
import { humanise } from '../names.ts';
import type { Context } from '../server/context.ts';

const find = ({ app, language }: Context, key: string): string | undefined => app.texts.find(language, key);

export function labelOf(ctx: Context, name: string, { label, of }: Field): string {
  return (of && find(ctx, `${of}.${name}`)) || ctx.t(label ?? humanise(name));
}

export function enumLabel(ctx: Context, name: string, { of }: Field, value: string): string {
  if (value === 'true' || value === 'false') return ctx.t(value === 'true' ? 'app.yes' : 'app.no');
  return find(ctx, `${of ? `${of}.` : ''}${name}.${value}`) ?? ctx.t(humanise(value));
}

export const entityLabel = (ctx: Context, { name, label }: AnyEntity): string => find(ctx, name) ?? ctx.t(label);

export const entityPlural = (ctx: Context, { name, plural }: AnyEntity): string =>
  find(ctx, `${name}.plural`) ?? ctx.t(plural);

const formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

/** Making a format takes far longer than using it. */
function cached<Format extends Intl.NumberFormat | Intl.DateTimeFormat>(key: string, make: () => Format): Format {
  const format = formats.get(key) ?? make();
  formats.set(key, format);
  return format as Format;
}

/** Plain text, in the user's language. References are their ids. */
export function formatValue(ctx: Context, name: string, field: Field, value: unknown): string {
  if (value === null || value === undefined) return '';
  const { language } = ctx;
  switch (field.type) {
    case 'boolean':
      return ctx.t(value ? 'app.yes' : 'app.no');
    case 'enum':
      return enumLabel(ctx, name, field, String(value));
    case 'decimal':
    case 'number': {
      const digits = { minimumFractionDigits: field.scale ?? 0, maximumFractionDigits: 20 };
      const format = cached(`${language} ${field.scale}`, () => new Intl.NumberFormat(language, digits));
      // Intl keeps every digit of a string.
      return Number.isNaN(Number(value)) ? String(value) : format.format(value as number);
    }
    case 'date':
      return formatTime(language, field, String(value), `${value}T00:00:00`);
    case 'datetime':
      return formatTime(language, field, String(value), wallTime(String(value), ctx.timeZone));
    case 'richText':
      return plainTextOf(String(value));
    case 'file':
      return (value as StoredFile).name;
    default:
      return String(value);
  }
}

function formatTime(language: string, { type, format }: Field, stored: string, wall: string): string {
  const time = Date.parse(`${wall}Z`);
  if (Number.isNaN(time)) return stored;
  const part = (key: string, options: Intl.DateTimeFormatOptions): string =>
    cached(`${language} ${key}`, () => new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' })).format(time);
  if (!format) return part(type, { dateStyle: 'medium', ...(type === 'datetime' && { timeStyle: 'short' }) });
  const [y = '', M = '', d = '', H = '', m = '', s = ''] = wall.split(/\D/);
  const numbers: Record<string, string> = { y, M, d, H, m, s, h: `${Number(H) % 12 || 12}` };
  return format.replace(/'([^']*)'|([yMdHhmsEa])\2*/g, (letters, quoted: string | undefined, letter: string) => {
    if (quoted !== undefined) return quoted || "'";
    const length = letters.length > 3 ? 'long' : 'short';
    if (letter === 'a') return Number(H) < 12 ? 'AM' : 'PM';
    if (letter === 'E') return part(letters, { weekday: length });
    if (letter === 'M' && letters.length > 2) return part(letters, { month: length });
    return letters === 'yy' ? y.slice(-2) : `${Number(numbers[letter])}`.padStart(letters.length, '0');
  });
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

/** The words of some HTML, with a line for each block. */
export function plainTextOf(markup: string): string {
  return markup
    .replace(/\s+/g, ' ')
    .replace(/<br\b[^<>]*>|<\/(p|div|li|h\d|tr|blockquote|pre)>/g, '\n')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(?:#x([\da-f]{1,5})|#(\d{1,6})|(\w+));/gi, (whole, hex, decimal, name) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
    )
    .replace(/ +/g, ' ')
    .replace(/ ?\n[ \n]*/g, '\n')
    .trim();
}
