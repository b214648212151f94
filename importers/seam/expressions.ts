// Seam's expressions, as far as they are about the identity. The others name Java beans, which only a person can port.
import { camelCase, source } from '../../generators/index.ts';
import type { SeamNode } from './seam-node.ts';

export const isExpression = (text: string): boolean => /[#$]\{/.test(text);

const bodyOf = (text: string): string | undefined => /^[#$]\{([^{}]*)\}$/.exec(text)?.[1]?.trim();

const TERMS: [RegExp, (...groups: string[]) => string][] = [
  [/^identity\.(?:loggedIn|isLoggedIn\((?:true|false)?\))(?![\w.(])/, () => 'ctx.identity.loggedIn'],
  [/^(?:s:|identity\.)hasRole\(\s*['"]([^'"]*)['"]\s*\)/, (role) => `ctx.identity.hasRole(${source(role)})`],
  [
    /^(?:s:|identity\.)hasPermission\(\s*['"]([^'"]*)['"]\s*,\s*['"]([^'"]*)['"]\s*(?:,\s*null\s*)?\)/,
    (target, action) => `(await ctx.can(${source(action)}, ${source(target)}))`,
  ],
  [/^(true|false)\b/, (word = '') => word],
  [/^(?:not\b|!(?!=))/, () => '!'],
  [/^(?:and\b|&&)/, () => ' && '],
  [/^(?:or\b|\|\|)/, () => ' || '],
  [/^([()])/, (bracket = '') => bracket],
];

function translate(text: string): string | undefined {
  let [rest, code, shape] = [bodyOf(text) ?? (/^(true|false)$/.test(text) ? text : ''), '', ''];
  while (rest) {
    const [pattern, write] = TERMS.find(([one]) => one.test(rest)) ?? [];
    const [whole, ...groups] = pattern?.exec(rest) ?? [];
    if (!whole || !write) return undefined;
    const term = write(...groups);
    code += term;
    shape += /^[()!]$/.test(term) ? term : term.startsWith(' ') ? '&' : 'x';
    rest = rest.slice(whole.length).trimStart();
  }
  // It must boil down to one term, or it would not compile.
  for (let before = ''; before !== shape; ) [before, shape] = [shape, shape.replace(/!x|x&x|\(x\)/g, 'x')];
  return shape === 'x' ? code : undefined;
}

/** Code that stands for an expression until someone writes it, and lists it. It gives `undefined`. */
export function todo(node: SeamNode, text: string, attribute?: string, type = ''): string {
  node.needs(`${text} needs a person.`, 'Replace its todo() in the generated file.', attribute);
  return `todo${type && `<${type}>`}(ctx, ${source(text)})`;
}

/** A boolean expression. One that is not understood is false, so that a restriction refuses. */
export function condition(node: SeamNode, text: string, attribute?: string): string {
  return translate(text) ?? `${todo(node, text, attribute)} === true`;
}

export const arrow = (body: string): string =>
  `${body.includes('await ') ? 'async ' : ''}(${body.includes('ctx') ? 'ctx' : ''}) => ${body}`;

/** What a method binding does, with the outcomes that rules expect of it. */
export function call(node: SeamNode, text: string, attribute: string, outcomes: string[]): string {
  if (!isExpression(text)) return source(text);
  if (/^identity\.logout(\(\))?$/.test(bodyOf(text) ?? '') && !outcomes.length) return 'ctx.identity.logout()';
  return todo(node, text, attribute, outcomes.map(source).join(' | ') || 'string');
}

/** `#{hotelBooking.confirm(x)}` is `hotelBookingConfirm`. */
export const actionName = (text: string): string => camelCase(text.replace(/\(.*/s, '')).replace(/^(?=\d|$)/, 'action');

/** A message's key or its words. */
export function messageText(node: SeamNode): string {
  const [, quoted, plain] = /^messages(?:\[['"]([^'"]+)['"]\]|\.(\w+))$/.exec(bodyOf(node.text) ?? '') ?? [];
  if (quoted ?? plain)
    node.needs(`The text "${quoted ?? plain}" is in a bundle.`, 'Add it to the application\'s "texts".');
  else if (isExpression(node.text))
    node.needs(`The message "${node.text}" needs a person.`, 'Give it {placeholders} and values.');
  return quoted ?? plain ?? node.text;
}
