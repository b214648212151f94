// Values as TypeScript source.

/** Source that is written as it stands. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const propertyName = (name: string): string => (/^[a-z_$][\w$]*$/i.test(name) ? name : source(name));

/** On one line. Properties that are `undefined` are left out. */
export function source(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string')
    return `'${JSON.stringify(value)
      .slice(1, -1)
      .replace(/\\(.)|'/g, requote)}'`;
  if (Array.isArray(value)) return `[${value.map(source).join(', ')}]`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  const properties = propertiesOf(value);
  return properties.length ? `{ ${properties.join(', ')} }` : '{}';
}

const requote = (whole: string, escaped?: string): string =>
  escaped === undefined ? "\\'" : escaped === '"' ? '"' : whole;

export function propertiesOf(object: object): string[] {
  const defined = Object.entries(object).filter(([, value]) => value !== undefined);
  return defined.map(([name, value]) => `${propertyName(name)}: ${source(value)}`);
}

/** With a property on each line. */
export function block(object: object, indent: string): Code {
  return new Code(
    `{\n${propertiesOf(object)
      .map((line) => `${indent}  ${line},\n`)
      .join('')}${indent}}`,
  );
}

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

export const isReserved = (name: string): boolean => RESERVED.has(name);

/** `order_line` and `order-line` become `orderLine`. */
export function camelCase(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return (words ?? []).map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join('');
}

/** As the kit names a table or a column. */
export const snakeCase = (name: string): string => name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
