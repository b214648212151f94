import { toText } from '../forms/convert.ts';
import type { Fields, Untyped, ValueOf } from '../forms/field-types.ts';
import { localPath } from './responses.ts';

type NeededName<P extends Fields> = {
  [Name in keyof P]: null extends ValueOf<P[Name]> ? never : P[Name]['type'] extends 'boolean' | 'many' ? never : Name;
}[keyof P];

/** What a link to a page gives: all its required parameters, and any of the others. */
export type LinkParams<P extends Fields> = { [Name in NeededName<P>]: ValueOf<P[Name]> } & {
  [Name in keyof P]?: ValueOf<P[Name]> | undefined;
};

type LinkArguments<P extends Fields> = [NeededName<P>] extends [never] ? [LinkParams<P>?] : [LinkParams<P>];

/**
 * A page's address with its parameters filled in.
 *
 * @example
 * ```ts
 * import { field, Link, page, route } from 'skinsmith/app';
 *
 * page(route('/dismiss', { next: field.string() })).action('dismiss', {}, (ctx) => new Link(ctx.params.next));
 * ```
 */
export class Link {
  readonly href: string;

  /** Any address that would leave the site becomes `/`. */
  constructor(href: string | null | undefined) {
    this.href = localPath(href);
  }
}

export interface AnyRoute {
  readonly patterns: readonly string[];
  readonly params: Fields;
}

export type Destination = Link | AnyRoute;

const PLACEHOLDER = /\{(\w+)\}/g;

export const placeholdersOf = (pattern: string): string[] =>
  Array.from(pattern.matchAll(PLACEHOLDER), ([, name = '']) => name);

export class Route<P extends Fields = Fields> implements AnyRoute {
  readonly patterns: readonly string[];
  readonly params: P;

  constructor(patterns: readonly string[], params: P) {
    this.patterns = patterns;
    this.params = params;
    if ('cid' in params) throw new TypeError(`${patterns[0]}: "cid" holds the conversation. Rename the parameter.`);
    for (const pattern of patterns) {
      if (!/^(\/([^/{}:*?#\s]*|\{\w+\}))+$/.test(pattern)) {
        throw new TypeError(`"${pattern}" is no path. Write one like /orders/{id}, where a {name} is a whole segment.`);
      }
      const unknown = placeholdersOf(pattern).find((name) => !(name in params));
      if (unknown) throw new TypeError(`${pattern} has {${unknown}}. Declare it: { ${unknown}: field.string() }.`);
    }
  }

  /** For a redirect, or for `ctx.url`. */
  to(...[params]: LinkArguments<P>): Link {
    return new Link(hrefOf(this, params ?? {}));
  }

  /** The address as text, outside any conversation. */
  href(...[params]: LinkArguments<P>): string {
    return hrefOf(this, params ?? {});
  }
}

/**
 * A page's address and typed parameters. Patterns match requests, and the first that can be filled in makes links;
 * other parameters go in the query string. Routes stand apart from pages so that pages can name each other.
 *
 * @example
 * ```ts
 * import { field, route } from 'skinsmith/app';
 *
 * const search = route(['/search/{term}', '/search'], { term: field.string(), page: field.integer() });
 * search.href({ term: 'tea', page: 2 }); // '/search/tea?page=2'
 * ```
 */
export function route<P extends Fields = Record<never, never>>(
  patterns: string | readonly [string, ...string[]],
  params?: P,
): Route<NoInfer<P>> {
  return new Route([patterns].flat(), params ?? ({} as P));
}

export const isDestination = (value: unknown): value is Destination => value instanceof Link || value instanceof Route;

export function hrefOf(destination: Destination, given: object): string {
  if (destination instanceof Link) return destination.href;
  const { patterns, params } = destination;
  const texts = new Map<string, string[]>();
  for (const [name, field] of Object.entries(params)) {
    const value = (given as Untyped)[name];
    const isDefault = field.default !== undefined && !field.required && value === field.default;
    const written = value === false && field.default ? ['false'] : isDefault ? [] : toText(field, value);
    if (written.length) texts.set(name, written);
    else if (field.required) throw new TypeError(`A link to ${patterns[0]} needs the parameter "${name}".`);
  }
  // A browser would take "." and ".." for steps along the path.
  const fits = (name: string): boolean => texts.get(name)?.length === 1 && !/^\.\.?$/.test(`${texts.get(name)}`);
  const pattern = patterns.find((one) => placeholdersOf(one).every(fits));
  if (!pattern) throw new TypeError(`A link to ${patterns[0]} needs a value for each of its {placeholders}.`);
  const path = pattern.replace(PLACEHOLDER, (_, name: string) => {
    const segment = encodeURIComponent(`${texts.get(name)}`);
    texts.delete(name);
    return segment;
  });
  if (!texts.size) return path;
  return `${path}?${new URLSearchParams([...texts].flatMap(([name, all]) => all.map((text) => [name, text])))}`;
}
