import { Code, source } from '../../generators/index.ts';
import { convertNavigation } from './convert-rules.ts';
import { actionName, arrow, call, condition, isExpression } from './expressions.ts';
import type { SeamNode } from './seam-node.ts';
import { pathOf, type View, type Views } from './views.ts';

export interface Wildcard {
  id: string;
  node: SeamNode;
}

export const covers = ({ id }: Wildcard, view: View): boolean =>
  id === '*' || pathOf(view.id).startsWith(pathOf(id).slice(0, -1));

/**
 * A page with all that the wildcards over it add. They are written into each page, since the kit's own wildcards would
 * also cover its login page, which Seam's leave alone.
 */
export function convertPage(view: View, wildcards: Wildcard[], views: Views): string {
  const general = wildcards.filter((one) => covers(one, view)).sort((a, b) => a.id.length - b.id.length);
  const nodes = [...general.map(({ node }) => node), ...view.nodes];
  const navigations = nodes
    .toReversed()
    .flatMap((node) => node.all('navigation').map((one) => convertNavigation(one, views)));
  const outcomesOf = (from: string | undefined): string[] => [
    ...new Set(navigations.filter((one) => one.from === from).flatMap(({ outcomes }) => outcomes)),
  ];

  const entering = nodes.flatMap(pageActionsOf);
  const isEntered = (from: string | undefined): boolean => entering.some(({ text }) => text === from);
  const enters = entering.map(({ node, attribute, text }) => enterOf(node, attribute, text, outcomesOf(text)));
  const actions = new Map<string, string>();
  for (const { node, from } of navigations) {
    if (!from || isEntered(from)) continue;
    const outcomes = navigations
      .filter((one) => one.from && actionName(one.from) === actionName(from))
      .flatMap((one) => one.outcomes);
    const body =
      isExpression(from) || outcomes.every((one) => one === from)
        ? call(node, from, 'from-action', [...new Set(outcomes)])
        : `${source(from)} as string`;
    actions.set(actionName(from), body);
  }
  // A button whose action is just an outcome.
  for (const outcome of outcomesOf(undefined)) {
    actions.set(
      actions.has(actionName(outcome)) ? `${actionName(outcome)}${actions.size}` : actionName(outcome),
      source(outcome),
    );
  }
  const rules = navigations.flatMap(({ from, rules }) =>
    rules.map((rule) => (isEntered(from) ? { ...rule, action: undefined } : rule)),
  );
  const buttons = Array.from(actions.keys(), (name) => `ctx.button(${source(name)}, ${source(name)})`);
  const placeholder = source(`Write the view of ${view.id} here. `);
  const title = view.nodes.map((node) => node.first('description')).find(Boolean);
  if (title && isExpression(title.text))
    title.needs(`The description "${title.text}" needs a person.`, "Return it as the view's title.");

  return [
    `export const ${view.route.replace(/Route(\d*)$/, 'Page$1')} = page(${view.route}, ${source({ title: title?.text, restrict: restrictionsOf(nodes) })})`,
    ...conversationOf(nodes, views),
    ...enters,
    ...Array.from(actions, ([name, body]) => `.action(${source(name)}, {}, ${arrow(body)})`),
    ...rules.map((rule) => `.rule(${source(rule)})`),
    `.view(${arrow(buttons.length ? `[\n${[placeholder, ...buttons].map((one) => `    ${one},\n`).join('')}  ]` : placeholder)});`,
  ].join('\n  ');
}

function pageActionsOf(page: SeamNode): { node: SeamNode; attribute: string; text: string }[] {
  const sources = [
    { node: page, attribute: 'action' },
    ...page.all('action').map((node) => ({ node, attribute: 'execute' })),
  ];
  return sources.flatMap((one) => {
    const text = one.node.get(one.attribute);
    return text ? { ...one, text } : [];
  });
}

function enterOf(node: SeamNode, attribute: string, text: string, outcomes: string[]): string {
  const test = attribute === 'execute' ? node.get('if') : undefined;
  const [, validation] = /^#\{\s*validation\.(succeeded|failed)\s*\}$/.exec(test ?? '') ?? [];
  const tests = [
    attribute === 'execute' && node.get('on-postback') === 'false' ? "ctx.visit.method !== 'POST'" : [],
    test && !validation ? `(${condition(node, test, 'if')})` : [],
  ].flat();
  const body = isExpression(text) ? call(node, text, attribute, outcomes) : `${source(text)} as string`;
  const run = arrow(tests.length ? `(${tests.join(' && ')} ? ${body} : undefined)` : body);
  return `.enter(${run}${validation === 'failed' ? ", { when: 'invalid' }" : ''})`;
}

/** Seam's pages are open unless they say otherwise, so those that say nothing are written as open. */
function restrictionsOf(nodes: SeamNode[]): Code | Code[] {
  const tests = nodes
    .flatMap((page) => page.all('restrict'))
    .map((node) => {
      const text = node.text || 'An empty <restrict/>, which asks for the permission to render the view,';
      return new Code(`restriction(${source(node.text || 'render')}, ${arrow(condition(node, text))})`);
    });
  const needsLogin = nodes.filter((node) => node.is('login-required')).length > 0;
  if (!tests.length) return new Code(needsLogin ? 'loggedIn' : 'anyone');
  return needsLogin ? [new Code('loggedIn'), ...tests] : tests;
}

function conversationOf(nodes: SeamNode[], views: Views): string[] {
  const last = (attribute: string): string | undefined => nodes.flatMap((node) => node.get(attribute) ?? []).at(-1);
  const [whenEnded, timeout] = [last('no-conversation-view-id'), Number(last('timeout'))];
  const own = {
    whenEnded: whenEnded && !isExpression(whenEnded) ? new Code(views.get(whenEnded).route) : undefined,
    idleMinutes: timeout > 0 ? Math.ceil(timeout / 60_000) : undefined,
  };
  const kind = own.whenEnded || own.idleMinutes ? `{ ...task, ${source(own).slice(2)}` : 'task';
  const [begin] = nodes.flatMap((node) => node.first('begin-conversation') ?? []);
  const [end] = nodes.flatMap((node) => node.first('end-conversation') ?? []);
  const isRequired = nodes.filter((node) => node.is('conversation-required')).length > 0;
  // A visit joins the conversation that it is in, as join="true" did.
  begin?.get('join');
  return [
    ...(begin || isRequired ? [`.within(${kind}${begin && !isRequired ? ', { begin: true }' : ''})`] : []),
    ...(end ? [`.enter((ctx) => ctx.conversation.end(${end.is('root') ? '{ root: true }' : ''}))`] : []),
  ];
}
