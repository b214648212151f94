import { Code, camelCase, source } from '../../generators/index.ts';
import { isExpression } from './expressions.ts';
import type { SeamNode } from './seam-node.ts';

export interface View {
  id: string;
  /** What the generated code calls its route. */
  route: string;
  patterns: string[];
  /** By name: the source of its field. */
  params: Map<string, { code: Code; type: string; isRequired: boolean }>;
  /** Its `<page>` elements; none if it is only redirected to. */
  nodes: SeamNode[];
  /** The kit serves it, so it gets no page. */
  isBuiltIn: boolean;
}

const BUILT_IN = ['login', 'logout', 'register', 'recover', 'account', 'users'];
const TYPES: Record<string, string> = {
  Long: 'integer',
  Integer: 'integer',
  Short: 'integer',
  Double: 'number',
  Float: 'number',
  BigDecimal: 'decimal',
  Boolean: 'boolean',
};

export const isWildcard = (id: string): boolean => id.endsWith('*');

/** `/admin/users.xhtml` is `/admin/users`. */
export const pathOf = (id: string): string =>
  id
    .replace(/\?.*/s, '')
    .replace(/\.(xhtml|jspx?|seam|jsf|faces)$/, '')
    .replace(/^\/?/, '/')
    .replace(/[{}:?#\s]|\*(?!$)/g, '-');

/** Every view that the files declare or name. */
export class Views {
  readonly all = new Map<string, View>();
  readonly #loginPath: string | undefined;

  constructor(loginId: string | undefined) {
    this.#loginPath = loginId && pathOf(loginId);
  }

  get(id: string): View {
    const path = pathOf(id);
    const known = this.all.get(path);
    if (known) return known;
    const builtIn = path === this.#loginPath ? 'login' : BUILT_IN.find((name) => path === `/${name}`);
    const base = `${camelCase(path).replace(/^(?=\d|$)/, 'view')}Route`;
    let route = builtIn ? `routes.${builtIn}` : base;
    for (let number = 2; !builtIn && [...this.all.values()].some((one) => one.route === route); number++)
      route = base + number;
    const isShadowed = /^\/(public|skins)\//.test(path);
    const view = {
      id,
      route,
      patterns: [isShadowed ? `/pages${path}` : path],
      params: new Map(),
      nodes: [],
      isBuiltIn: Boolean(builtIn),
    };
    this.all.set(path, view);
    return view;
  }

  addParam(view: View, node: SeamNode): void {
    const [name, value] = [node.get('name'), node.get('value')];
    const key = name ?? /[#$]\{(.*)\}/.exec(value ?? '')?.[1];
    if (!key || key === 'cid') {
      node.needs('This parameter has no name that can be used.', 'Declare it in the route.');
      return;
    }
    const converter = node.get('converterId');
    const type = TYPES[converter?.replace(/^javax\.faces\./, '') ?? ''] ?? 'string';
    if (converter && type === 'string')
      node.needs(`The converter ${converter} needs a person.`, 'Give the parameter its type.', 'converterId');
    if (value && isExpression(value))
      node.needs(`${value} needs a person.`, `Read it from ctx.params: its name is "${key}".`, 'value');
    const isRequired = node.is('required') && type !== 'boolean';
    view.params.set(key, {
      type,
      isRequired,
      code: new Code(`field.${type}(${isRequired ? source({ required: true }) : ''})`),
    });
  }

  /** The view's own path stays as the last pattern, so that any link can be written. */
  addRewrite(view: View, node: SeamNode): void {
    const pattern = (node.get('pattern') ?? '').replace(/(?<=.)\/$/, '');
    const names = Array.from(pattern.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);
    const shape = (text: string): string => text.replace(/\{\w+\}/g, '{}');
    if (view.patterns.includes(pattern)) return;
    const isTaken = [...this.all.values()].some(({ patterns }) =>
      patterns.some((one) => shape(one) === shape(pattern)),
    );
    if (
      isTaken ||
      !/^(\/([^/{}:*?#\s]*|\{\w+\}))+$/.test(pattern) ||
      names.some((name) => /^(cid|conversationId)$/.test(name))
    ) {
      const cure = 'A path belongs to one page, a {name} is a whole segment, and the conversation stays in ?cid=.';
      node.needs(`The pattern "${pattern}" was not converted.`, cure, 'pattern');
      return;
    }
    for (const name of names) if (!view.params.has(name)) view.params.set(name, plainParam());
    view.patterns.splice(-1, 0, pattern);
  }
}

export const plainParam = () => ({ type: 'string', isRequired: false, code: new Code('field.string()') });
