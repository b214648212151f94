import { didYouMean } from '../../core/index.ts';
import { compileAttribute } from './attributes.ts';
import { compileBlock } from './blocks.ts';
import { compileExpression, hasArguments, methodOf, refuseOptions } from './expressions.ts';
import { UNSAFE_PROPERTY } from './html-facts.ts';
import { complain, joined, quoted, type Scope } from './scope.ts';
import { isPath, type MustacheStatement, nameOf, stringOf, type TagNode } from './tree.ts';

const ARGUMENT_COUNTS: Record<'on' | 'prop' | 'ref', [fewest: number, most: number]> = {
  on: [2, Infinity],
  prop: [2, 2],
  ref: [1, 1],
};

/** The code for what an opening tag holds after its name. */
export function compileTag(scope: Scope, element: string, nodes: TagNode[], followsSpace = false): string {
  return joined(
    nodes.map((node, index) => {
      const isSpaced = index ? nodes[index - 1]?.kind === 'text' : followsSpace;
      if (node.kind === 'text') return quoted(node.text);
      if (node.kind === 'attribute') return compileAttribute(scope, element, node, isSpaced ? '' : ' ');
      if (node.kind === 'mustache') return compileBinding(scope, element, node.statement);
      const repeats = nameOf(node.statement) === 'each';
      return compileBlock(scope, node, (inner, children) => compileTag(inner, element, children, isSpaced && !repeats));
    }),
  );
}

/** Checks a binding. Of them all, the server can write only a control's state. */
function compileBinding(scope: Scope, element: string, call: MustacheStatement): string {
  const kind = nameOf(call);
  if (kind !== 'on' && kind !== 'prop' && kind !== 'ref') {
    const cure = 'Write name={{value}}, {{#if test}}name{{/if}}, {{on "event" handler}} or {{prop "name" value}}.';
    return complain(scope, call, "A value cannot be an attribute's name.", cure);
  }
  refuseOptions(scope, call);
  const [first = call, second = call, ...rest] = call.params;
  const name = stringOf(first);
  if (!hasArguments(scope, call, ...ARGUMENT_COUNTS[kind])) return '""';
  if (!name) return complain(scope, first, `"${kind}" takes a name in quotes first.`, `Write {{${kind} "name" ...}}.`);
  if (kind === 'on') {
    for (const argument of rest) compileExpression(scope, argument);
    if (!methodOf(scope, second)) unknownHandler(scope, second);
  }
  if (kind !== 'prop') return '""';
  if (UNSAFE_PROPERTY.test(name)) {
    return complain(
      scope,
      first,
      `The property "${name}" would get around the escaping.`,
      'Use an attribute, or {{on}}.',
    );
  }
  const { code } = compileExpression(scope, second);
  if (element === 'input' && name === 'value') return `$.optionalAttribute("value", ${code}, escape.text)`;
  return name === 'checked' || name === 'selected' ? `(${code} ? ${quoted(` ${name}`)} : "")` : '""';
}

function unknownHandler(scope: Scope, handler: hbs.AST.Node): string {
  const { members, component } = scope.unit;
  if (!isPath(handler))
    return complain(scope, handler, 'A handler is the name of a method.', 'Write it without quotes.');
  const cure = didYouMean(handler.original, members.methods, `Add a method of that name to ${component.name}.ts.`);
  return complain(scope, handler, `The component has no handler "${handler.original}".`, cure);
}
