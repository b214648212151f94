import { raw } from './escape.ts';
import { unsafeHtml } from './html.ts';

/** Set by the build: whether any property of the library is a list or an object. */
declare const HAS_JSON: boolean;

/** What the runtime knows of a property. Enums are strings with `values`; lists and objects are `json`. */
export interface PropertySpec {
  type: 'string' | 'number' | 'boolean' | 'json' | 'html' | 'function';
  attribute?: string;
  initial?: unknown;
  values?: readonly string[];
  reflect?: boolean;
  required?: boolean;
}

/** What the runtime knows of a component's config. */
export interface ComponentSpec {
  /** The tag without its prefix. */
  name: string;
  /** The library's own prefix, whichever the page has chosen. */
  prefix: string;
  properties: Record<string, PropertySpec>;
  events: Record<string, EventInit>;
}

/** A value as the property holds it. Frameworks pass attribute text to properties, so strings are read as that. */
export function coerce(property: PropertySpec, value: unknown): unknown {
  const { type, values } = property;
  if (value === undefined || value === null) return undefined;
  if (type === 'string') return values && !values.includes(String(value)) ? undefined : String(value);
  if (type === 'number') return value === '' || Number.isNaN(Number(value)) ? undefined : Number(value);
  if (type === 'boolean') return value === '' || (value !== 'false' && Boolean(value));
  return HAS_JSON && type === 'json' && typeof value === 'string' ? parseJson(value, property.attribute) : value;
}

function parseJson(value: string, attribute: string | undefined): unknown {
  try {
    return JSON.parse(value || 'null');
  } catch {
    throw new TypeError(`${attribute}="${value}" is not JSON. Correct it, or set the property to a list or an object.`);
  }
}

export function fromAttribute({ type }: PropertySpec, value: string | null): unknown {
  return type === 'html' && value !== null ? unsafeHtml(value) : value;
}

/** The attribute text for a value; `undefined` for no attribute. */
export function toAttribute({ type, initial }: PropertySpec, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (type === 'boolean') return value ? '' : initial ? 'false' : undefined;
  return HAS_JSON && type === 'json' ? JSON.stringify(value) : type === 'html' ? raw(value) : String(value);
}
