import type { Resource } from '../../../core/index.ts';
import { shown } from '../files/json.ts';

/** A value as CSS, twice: with aliases as `var()`, and with aliases followed. */
export interface Css {
  css: string;
  value: string;
}

/** What a token's value comes to. */
export interface Written extends Css {
  type?: string | undefined;
  /** Each gets a variable of its own. A token that has only parts has an empty `value`. */
  parts?: Map<string, Written> | undefined;
  asset?: Resource | undefined;
}

/** What a value can ask about its surroundings. */
export interface Scope {
  /** The token that an alias names; its `css`, and that of its parts, is their `var()`. Throws BadToken. */
  alias(path: string): Written;
  /** The file at a path from the token's own. */
  findFile(path: string): Resource | undefined;
  /** The message completes "The token ...". */
  warn(message: string, cure: string): void;
  /** The unit of a length that is a bare number. */
  unit: string;
}

export type Writer = (value: unknown, scope: Scope) => Written;

/** A token's value cannot be written. The message completes "It ...". */
export class BadToken extends Error {
  readonly cure: string | (() => string);

  constructor(message: string, cure: BadToken['cure'] = 'Correct its value, or its type.') {
    super(message);
    this.cure = cure;
  }
}

export function bad(value: unknown, expected: string): never {
  throw new BadToken(`has ${shown(value)} where ${expected} belongs`);
}

export const literal = (text: string): Css => ({ css: text, value: text });

export function joined(parts: readonly (Css | string | false | undefined)[], separator: string): Css {
  const present = parts.flatMap((part) => (typeof part === 'string' ? literal(part) : part || []));
  return {
    css: present.map(({ css }) => css).join(separator),
    value: present.map(({ value }) => value).join(separator),
  };
}

/** The path, where a whole value is one alias. */
export const aliasIn = (value: unknown): string | undefined =>
  typeof value === 'string' && value.includes('{') ? /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1] : undefined;

/** Without the noise of binary fractions, which Figma's numbers are full of. */
export function formatNumber(number: number): string {
  if (!Number.isFinite(number)) throw new BadToken('comes to no finite number');
  return String(Number(number.toFixed(6)));
}

/** A writer that also takes an alias. That stays live if its target reads the same in this place. */
export function orAlias(type: string, write: Writer): Writer {
  return (value, scope) => {
    const path = aliasIn(value);
    if (path === undefined) return write(value, scope);
    const target = scope.alias(path);
    if (target.type === type) return target;
    const written = write(target.value, scope);
    return written.value === target.value ? { ...written, css: target.css } : written;
  };
}

/** Warns of the keys of a composite value that its type does not have. */
export function warnOfOtherKeys(others: object, scope: Scope): void {
  for (const key of Object.keys(others).filter(
    (name) => !/^\$?(?:description|comment|extensions|id|name)$/.test(name),
  )) {
    scope.warn(`has the key "${key}" in its value, which is ignored`, 'Remove it, or correct its spelling.');
  }
}
