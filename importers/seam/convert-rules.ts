import { Code, source } from '../../generators/index.ts';
import { actionName, arrow, condition, isExpression, messageText, todo } from './expressions.ts';
import type { SeamNode } from './seam-node.ts';
import { plainParam, type Views } from './views.ts';

export interface Navigation {
  node: SeamNode;
  /** The expression or outcome of the action that it is for. */
  from: string | undefined;
  /** The outcomes that its rules expect of that action. */
  outcomes: string[];
  rules: object[];
}

const SEVERITIES: Record<string, string> = { warn: 'warning', error: 'error', fatal: 'error' };

export function convertNavigation(node: SeamNode, views: Views): Navigation {
  const [from, evaluate] = [node.get('from-action'), node.get('evaluate')];
  const shared = {
    action: from && actionName(from),
    evaluate: evaluate && new Code(arrow(todo(node, evaluate, 'evaluate', 'string'))),
  };
  const rules = node.all('rule').map((rule) => {
    const test = rule.get('if');
    return {
      ...shared,
      outcome: rule.get('if-outcome'),
      if: test && new Code(arrow(condition(rule, test, 'if'))),
      ...effectsOf(rule, views),
    };
  });
  const outcomes = evaluate ? [] : [...new Set(rules.flatMap(({ outcome }) => outcome ?? []))];
  const otherwise = effectsOf(node, views);
  const hasDefault = Object.values(otherwise).some((effect) => effect !== undefined);
  return {
    node,
    from,
    outcomes,
    rules: [...rules, ...(hasDefault ? [{ action: shared.action, always: true, ...otherwise }] : [])],
  };
}

function effectsOf(node: SeamNode, views: Views): object {
  const [begin, end] = [node.first('begin-conversation'), node.first('end-conversation')];
  const target = node.first('redirect') ?? node.first('render');
  const options = begin && { join: begin.is('join') || undefined, nested: begin.is('nested') || undefined };
  return {
    end: end && (end.is('root') ? 'root' : true),
    begin:
      options && (options.join || options.nested ? { conversation: new Code('task'), ...options } : new Code('task')),
    ...(target && { [target.name]: destinationOf(target, views), message: messageOf(target) }),
  };
}

export function messageOf(target: SeamNode): { text: string; severity: string | undefined } | undefined {
  const node = target.first('message');
  return node?.text
    ? { text: messageText(node), severity: SEVERITIES[node.get('severity')?.toLowerCase() ?? ''] }
    : undefined;
}

function destinationOf(node: SeamNode, views: Views): Code {
  const attribute = node.get('url') ? 'url' : 'view-id';
  const id = node.get(attribute);
  if (!id) return new Code(arrow('ctx.here()'));
  if (isExpression(id) || attribute === 'url')
    return new Code(arrow(`new Link(${todo(node, id, attribute, 'string')})`));
  const view = views.get(id);
  const given = new Map<string, unknown>(new URLSearchParams(id.split('?')[1]));
  for (const param of view.isBuiltIn ? [] : node.all('param')) {
    const [name, value = ''] = [param.get('name'), param.get('value')];
    if (name && name !== 'cid')
      given.set(name, isExpression(value) ? new Code(todo(param, value, 'value', 'never')) : value);
    else
      param.needs(
        `This parameter (${value}) was not converted.`,
        'Give it a name; the conversation goes along by itself.',
      );
  }
  if (!given.size || view.isBuiltIn) return new Code(view.route);
  for (const [name, value] of given) {
    if (!view.params.has(name)) view.params.set(name, plainParam());
    const { type, isRequired } = view.params.get(name) ?? plainParam();
    if (value instanceof Code) given.set(name, new Code(isRequired ? `${value.text} as never` : value.text));
    else if (type === 'boolean') given.set(name, value === 'true');
    else if (type === 'integer' || type === 'number') given.set(name, Number(value));
  }
  for (const [name, { isRequired }] of view.params) {
    if (isRequired && !given.has(name)) given.set(name, new Code(`${todo(node, `The parameter ${name}`)} as never`));
  }
  return new Code(arrow(`${view.route}.to(${source(Object.fromEntries(given))})`));
}
