/** What is read of a JSON Schema. */
export interface Schema {
  type?: string | string[];
  properties?: Record<string, Schema>;
  required?: string[];
  anyOf?: Schema[];
  enum?: unknown[];
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  minItems?: number;
  maxItems?: number;
}

/** The key of a text, and the limit that it speaks of. */
export type Fault = [
  key:
    | 'required'
    | 'tooShort'
    | 'tooLong'
    | 'tooLow'
    | 'tooHigh'
    | 'above'
    | 'below'
    | 'number'
    | 'integer'
    | 'email'
    | 'invalid',
  limit?: number,
];

const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

/** The first rule of `schema` that a field's values break. */
export function faultIn(schema: Schema, name: string, values: string[]): Fault | undefined {
  const declared = schema.properties?.[name];
  if (!declared) return undefined;
  const choices = declared.anyOf ?? [declared];
  const rules = choices.find(({ type }) => type !== 'null') ?? declared;
  const types = choices.flatMap(({ type }) => type ?? []);
  const filled = values.filter(Boolean);
  if (types.includes('array')) {
    if (filled.length < (rules.minItems ?? 0)) return filled.length ? ['tooLow', rules.minItems] : ['required'];
    return filled.length > (rules.maxItems ?? Infinity) ? ['tooHigh', rules.maxItems] : undefined;
  }
  const [text] = filled;
  if (text !== undefined)
    return types.includes('number') || types.includes('integer') ? inNumber(rules, types, text) : inText(rules, text);
  // An unticked box is a value too.
  return schema.required?.includes(name) && !types.includes('null') && !types.includes('boolean')
    ? ['required']
    : undefined;
}

function inNumber(rules: Schema, types: string[], text: string): Fault | undefined {
  const value = text.trim() ? Number(text) : Number.NaN;
  if (!Number.isFinite(value)) return ['number'];
  if (!types.includes('number') && !Number.isInteger(value)) return ['integer'];
  if (value < (rules.minimum ?? -Infinity)) return ['tooLow', rules.minimum];
  if (value > (rules.maximum ?? Infinity)) return ['tooHigh', rules.maximum];
  if (value <= (rules.exclusiveMinimum ?? -Infinity)) return ['above', rules.exclusiveMinimum];
  return value >= (rules.exclusiveMaximum ?? Infinity) ? ['below', rules.exclusiveMaximum] : undefined;
}

function inText(rules: Schema, text: string): Fault | undefined {
  const { length } = [...text];
  if (length < (rules.minLength ?? 0)) return ['tooShort', rules.minLength];
  if (length > (rules.maxLength ?? Infinity)) return ['tooLong', rules.maxLength];
  const matches = !rules.pattern || patternOf(rules.pattern).test(text);
  if (rules.format === 'email' && !(matches && EMAIL.test(text))) return ['email'];
  return matches && (!rules.enum || rules.enum.map(String).includes(text)) ? undefined : ['invalid'];
}

/** Schemas are meant for the Unicode mode, but many come from expressions that it refuses. */
function patternOf(source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}
