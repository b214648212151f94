import { didYouMean } from '../../core/index.ts';
import { compileExpression, hasArguments, refuseOptions } from './expressions.ts';
import { compilePath } from './paths.ts';
import { complain, joined, type Scope, type Value } from './scope.ts';
import { type BlockNode, type BlockStatement, nameOf, stringOf } from './tree.ts';

const BLOCKS = ['if', 'unless', 'each', 'with', 'slot'];

/** Compiles `if`, `unless`, `each` or `with`, in any place. `compile` does what the block holds. */
export function compileBlock<Child>(
  scope: Scope,
  { statement, body, otherwise }: BlockNode<Child>,
  compile: (scope: Scope, nodes: Child[]) => string,
): string {
  const name = nameOf(statement);
  const [argument] = statement.params;
  if (name === 'slot') return complain(scope, statement, '"slot" cannot be used here.', 'Write it between tags.');
  if (!BLOCKS.includes(name)) {
    const cure = didYouMean(name, BLOCKS, `The blocks are: ${BLOCKS.join(', ')}.`);
    return complain(scope, statement.path, `There is no block helper "${name}".`, cure);
  }
  refuseOptions(scope, statement, name === 'each' ? 'key' : undefined);
  if (!hasArguments(scope, statement, 1) || !argument) return '""';

  const subject = compileExpression(scope, argument);
  const inverse = otherwise && compile(scope, otherwise);
  if (name === 'if' || name === 'unless') {
    return `(${name === 'if' ? '' : '!'}$.truthy(${subject.code}) ? ${compile(scope, body)} : ${inverse ?? '""'})`;
  }
  const id = scope.unit.nextId();
  const [item, frame] = [`item${id}`, `frame${id}`];
  const rest = inverse ? `, () => ${inverse}` : '';
  if (name === 'with') {
    const inner = enter(scope, statement, { code: item, type: subject.type });
    return `$.within(${subject.code}, (${item}) => ${compile(inner, body)}${rest})`;
  }
  const inner = enter(scope, statement, { code: item, type: subject.type?.items }, { code: `${frame}.key` });
  inner.frames = [frame, ...scope.frames];
  const [outer, own] = [scope.key ?? '""', rowKey(inner, statement)];
  inner.key = outer === '""' || own === '""' ? joined([outer, own]) : `${outer} + "/" + ${own}`;
  return `$.each(${subject.code}, (${item}, ${frame}) => ${compile(inner, body)}${rest})`;
}

function enter(scope: Scope, { program }: BlockStatement, context: Value, ...more: Value[]): Scope {
  const names = program?.blockParams ?? [];
  const parameters = new Map(scope.parameters);
  for (const [index, name] of names.entries()) parameters.set(name, [context, ...more][index] ?? { code: 'undefined' });
  return { ...scope, parameters, contexts: [{ ...context, alias: names[0] }, ...scope.contexts] };
}

/** `key="id"` names a field of each item; `key="this"` and `key="@key"` work too. */
function rowKey(scope: Scope, { hash }: BlockStatement): string {
  const pair = hash?.pairs.find(({ key }) => key === 'key');
  if (!pair) return '""';
  const field = stringOf(pair.value);
  if (!field)
    return complain(scope, pair, '"key" takes the name of a field, in quotes.', 'Write key="id", or key="this".');
  const data = field.startsWith('@');
  const parts = field === 'this' ? [] : field.replace(/^@/, '').split('.');
  const original = data || field === 'this' ? field : `this.${field}`;
  const { code } = compilePath(scope, { type: 'PathExpression', data, depth: 0, parts, original, loc: pair.value.loc });
  return `escape.text(${code})`;
}
