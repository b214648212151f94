import { didYouMean } from '../../core/index.ts';
import { compileExpression } from './expressions.ts';
import { foreignIn } from './nesting.ts';
import { parseTemplate } from './parse.ts';
import { type Context, complain, joined, quoted, type Scope, SELF } from './scope.ts';
import { type ContentNode, isPath, type PartialStatement, stringOf } from './tree.ts';

/** A partial becomes a function, so that it can call itself. It is checked once for each set of argument types. */
export function compilePartial(
  scope: Scope,
  statement: PartialStatement,
  content: (scope: Scope, nodes: ContentNode[]) => string,
): string {
  const { unit, frames } = scope;
  const name = isPath(statement.name) ? statement.name.original : stringOf(statement.name);
  if (!name) return complain(scope, statement, "A partial's name cannot be computed.", 'Choose with {{#if}}.');
  const source = unit.partials.find(name);
  if (!source) {
    const cure = didYouMean(name, unit.partials.names(), `Add partials/${name}.hbs to the component, or to src/.`);
    return complain(scope, statement.name, `There is no partial "${name}".`, cure);
  }
  const [argument, surplus] = statement.params;
  if (surplus) return complain(scope, surplus, 'A partial takes one context.', 'Name the others: {{> row item=item}}.');

  const given: Context = argument ? compileExpression(scope, argument) : (scope.contexts[0] ?? { code: SELF });
  const extra = new Map(given.extra);
  for (const { key, value } of statement.hash?.pairs ?? []) extra.set(key, compileExpression(scope, value));
  const isSelf = given.code === SELF;
  const signature = JSON.stringify([
    name,
    isSelf,
    given.type,
    frames.length > 0,
    foreignIn(scope.elements),
    [...extra].map(([key, { type }]) => [key, type]),
  ]);

  let compiled = unit.functions.get(signature);
  if (!compiled) {
    compiled = { name: `partial${unit.nextId()}`, code: '' };
    unit.functions.set(signature, compiled);
    const named = [...extra].map(([key, { type }], index) => [key, { code: `named[${index}]`, type }] as const);
    const inner: Scope = {
      unit,
      source,
      contexts: [{ code: isSelf ? SELF : 'item', type: given.type, extra: new Map(named) }],
      parameters: new Map(),
      frames: frames.length ? ['frame'] : [],
      elements: scope.elements,
      key: 'key',
    };
    const body = content(inner, unit.report.attempt(() => parseTemplate(source)) ?? []);
    compiled.code = `const ${compiled.name} = (item, named, frame, key) => ${body};`;
  }
  const values = [...extra.values()].map(({ code }) => code).join(', ');
  const key = unit.target === 'browser' ? joined([scope.key ?? '""', quoted(`.${unit.nextId()}`)]) : '""';
  const indent = content(scope, [{ kind: 'text', text: statement.indent ?? '' }]);
  return joined([indent, `${compiled.name}(${given.code}, [${values}], ${frames[0]}, ${key})`]);
}
