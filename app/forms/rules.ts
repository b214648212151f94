// A field's rules as a zod schema. Each message is the key of a text.
import { sanitizeHtml } from 'skinsmith/components/sanitize';
import { z } from 'zod';
import { targetOf } from '../data/entity.ts';
import { isIdOf } from '../data/rows.ts';
import { withScale } from '../data/storage.ts';
import type { Fault } from '../errors.ts';
import type { Field } from './field-types.ts';
import { wallTime } from './time-zone.ts';

const schemas = new WeakMap<Field, z.ZodType>();
const DECIMAL = /^-?(\d+\.?\d*|\.\d+)$/;

function schemaOf(field: Field): z.ZodType {
  const schema = schemas.get(field) ?? build(field);
  schemas.set(field, schema);
  return schema;
}

function build(field: Field): z.ZodType {
  switch (field.type) {
    case 'integer':
      return bounded(z.int('app.field.integer'), field);
    case 'number':
      return bounded(z.number('app.field.number'), field);
    case 'decimal':
      return decimal(field);
    case 'boolean':
      return z.boolean('app.field.invalid');
    case 'date':
      return date(field);
    case 'datetime':
      return z.iso
        .datetime({ offset: true, error: 'app.field.datetime' })
        .transform((at) => new Date(at).toISOString());
    case 'enum':
      return z.enum(field.values ?? [], 'app.field.choice');
    case 'color':
      return z
        .string('app.field.color')
        .regex(/^#[\da-f]{6}$/i, 'app.field.color')
        .toLowerCase();
    case 'reference':
      return idSchema(field);
    case 'many':
      return list(idSchema(field), field).transform((ids) => [...new Set(ids)]);
    case 'file':
      return file(field);
    case 'files':
      return list(file(field), field);
    case 'rows':
      return list(z.unknown(), field);
    case 'richText':
      return text(field).transform((markup) => sanitizeHtml(markup) || null);
    default:
      return text(field);
  }
}

function text({ type, min, max, pattern }: Field): z.ZodString {
  const forbidden = type === 'text' || type === 'richText' ? /\0/ : /[\0\r\n]/;
  let schema = z.string('app.field.invalid').refine((value) => !forbidden.test(value), 'app.field.characters');
  if (min !== undefined) schema = schema.min(Number(min), 'app.field.tooShort');
  if (max !== undefined) schema = schema.max(Number(max), { error: 'app.field.tooLong', abort: true });
  if (type === 'email') schema = schema.regex(z.regexes.html5Email, 'app.field.email');
  if (!pattern) return schema;
  return schema.regex(new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gmy]/g, '')), 'app.field.pattern');
}

function bounded(schema: z.ZodNumber, { min, max }: Field): z.ZodNumber {
  const above = min === undefined ? schema : schema.min(Number(min), 'app.field.tooSmall');
  return max === undefined ? above : above.max(Number(max), 'app.field.tooLarge');
}

function decimal({ min, max, precision = 18, scale = 2 }: Field): z.ZodType {
  const plain = (value: string): string =>
    withScale(
      value.replace(/^(-?)0*(?=\d)|^(-?)(?=\.)/, (_, a, b) => a ?? `${b}0`),
      scale,
    ).replace(/^-(?=[0.]+$)/, '');
  const units = (value: string | number): bigint => BigInt(withScale(`${value}`, scale + 20).replace('.', ''));
  const rules = z
    .string()
    .refine((value) => (value.split('.')[1] ?? '').length <= scale, { error: 'app.field.scale', abort: true })
    .refine((value) => value.replace(/^-?0?|\..*/g, '').length <= precision - scale, 'app.field.digits')
    .refine((value) => min === undefined || units(value) >= units(min), 'app.field.tooSmall')
    .refine((value) => max === undefined || units(value) <= units(max), 'app.field.tooLarge');
  const written = z.string('app.field.number').max(1000, { error: 'app.field.digits', abort: true });
  return written.regex(DECIMAL, 'app.field.number').transform(plain).pipe(rules);
}

function date({ min, max }: Field): z.ZodType {
  return z.iso
    .date('app.field.date')
    .refine((day) => !day.startsWith('0000'), 'app.field.date')
    .refine((day) => min === undefined || day >= `${min}`, 'app.field.tooEarly')
    .refine((day) => max === undefined || day <= `${max}`, 'app.field.tooLate');
}

function idSchema(field: Field): z.ZodType {
  return z.custom((id) => isIdOf(targetOf(field), id), 'app.field.choice');
}

function file({ accept = [], maxSize = Number.POSITIVE_INFINITY }: Field): z.ZodType {
  const isAccepted = (name: string): boolean => accept.some((end) => name.toLowerCase().endsWith(end.toLowerCase()));
  return z.object(
    {
      id: z.string().regex(/^[\w-]+$/, 'app.field.invalid'),
      name: z.string().refine(isAccepted, 'app.field.fileType'),
      type: z.string(),
      size: z.number().refine((size) => size <= maxSize, 'app.field.fileSize'),
    },
    'app.field.invalid',
  );
}

const list = (item: z.ZodType, { max }: Field): z.ZodArray =>
  z.array(item, 'app.field.invalid').max(Number(max), 'app.field.tooMany');

const isList = ({ type }: Field): boolean => type === 'many' || type === 'files' || type === 'rows';

export const emptyValueOf = (field: Field): unknown => (field.type === 'boolean' ? false : isList(field) ? [] : null);

const isEmpty = (value: unknown): boolean =>
  value === null || value === undefined || value === '' || value === false || (Array.isArray(value) && !value.length);

export type Checked = { value: unknown; fault?: undefined } | { fault: Fault };

/** Applies the rules that need no database, and gives the value in its one stored form. */
export function applyRules(field: Field, given: unknown, timeZone: string): Checked {
  const parsed = isEmpty(given) && (given !== false || field.type === 'boolean') ? undefined : parse(field, given);
  if (parsed && !parsed.success) return { fault: faultOf(field, field.message ?? parsed.error.issues[0]?.message) };
  if (isEmpty(parsed?.data)) {
    return field.required ? { fault: { text: 'app.field.required' } } : { value: emptyValueOf(field) };
  }
  const value = parsed?.data;
  if (field.past || field.future) {
    const now = field.type === 'date' ? wallTime(Date.now(), timeZone).slice(0, 10) : new Date().toISOString();
    if (field.past && `${value}` >= now) return { fault: faultOf(field, field.message ?? 'app.field.past') };
    if (field.future && `${value}` <= now) return { fault: faultOf(field, field.message ?? 'app.field.future') };
  }
  return { value };
}

function parse(field: Field, given: unknown): z.ZodSafeParseResult<unknown> {
  const parsed = schemaOf(field).safeParse(given);
  return parsed.success && field.schema ? field.schema.safeParse(parsed.data) : parsed;
}

function faultOf({ min, max, scale, accept, maxSize = 0 }: Field, text = 'app.field.invalid'): Fault {
  return { text, values: { min, max, scale, accept: accept?.join(' '), kilobytes: Math.floor(maxSize / 1024) } };
}
