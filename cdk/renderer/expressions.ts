import { didYouMean } from '../../core/index.ts';
import { compilePath } from './paths.ts';
import { complain, quoted, type Scope, SELF, type Value } from './scope.ts';
import { type Call, type Expression, isPath, nameOf, stringOf } from './tree.ts';
import { VALUE_HELPERS } from './value-helpers.ts';

const PLACES = new Map([
  ['on', 'Write it inside a tag: <button {{on "click" handler}}>.'],
  ['prop', 'Write it inside a tag: <input {{prop "value" text}}>.'],
  ['ref', 'Write it inside a tag: <dialog {{ref "dialog"}}>.'],
  ['slot', 'Write it between tags.'],
  ...['each', 'with', 'unless'].map((name) => [name, `It is a block: {{#${name} ...}}...{{/${name}}}.`] as const),
]);

export function compileExpression(scope: Scope, expression: Expression): Value {
  if (isPath(expression)) return compilePath(scope, expression);
  if (expression.type === 'SubExpression') return compileCall(scope, expression as Call);
  return { code: `(${JSON.stringify((expression as hbs.AST.StringLiteral).value)})` };
}

/** The value of a mustache or a sub-expression. */
export function compileCall(scope: Scope, call: Call): Value {
  const name = nameOf(call);
  const { component, members } = scope.unit;
  const isPlain = !call.params.length && !call.hash && (call.type !== 'SubExpression' || name !== 'hasSlot');
  if (isPlain && name !== 'slot' && name !== 'hasSlot') return compileExpression(scope, call.path);
  const place = PLACES.get(name);
  if (place) return { code: complain(scope, call, `"${name}" cannot be used like this.`, place) };
  refuseOptions(scope, call);

  const values = (): string[] => call.params.map((param) => compileExpression(scope, param).code);
  const functions = component.properties.filter(({ type }) => type === 'function').map((property) => property.name);
  const own = [...members.methods, ...functions];
  const method = ownName(name);
  if (own.includes(method)) return { code: `${SELF}[${quoted(method)}]?.(${values().join(', ')})` };
  if (name === 'hasSlot') return { code: `${SELF}.hasSlot(${slotName(scope, call)})`, type: { type: 'boolean' } };
  if (name === 'resource') return { code: resource(scope, call), type: { type: 'string' } };

  const helper = VALUE_HELPERS.get(name);
  if (!helper) {
    const known = [...own, ...VALUE_HELPERS.keys(), ...PLACES.keys(), 'hasSlot', 'resource'];
    const cure = didYouMean(name, known, `Add a method of that name to ${component.name}.ts.`);
    return { code: complain(scope, call.path, `There is no helper "${name}".`, cure) };
  }
  const [fewest, most, write] = helper;
  return { code: hasArguments(scope, call, fewest, most) ? write(values()) : '""' };
}

export function hasArguments(scope: Scope, call: Call, fewest: number, most: number = fewest): boolean {
  const { length } = call.params;
  if (length >= fewest && length <= most) return true;
  const wanted = most === fewest ? fewest : most === Infinity ? `${fewest} or more` : `${fewest} or ${most}`;
  const message = `"${nameOf(call)}" takes ${wanted} argument${most === 1 ? '' : 's'}, not ${length}.`;
  complain(scope, call, message, 'A helper inside another needs brackets: (eq a b).');
  return false;
}

export function refuseOptions(scope: Scope, call: Call, allowed?: string): void {
  for (const pair of call.hash?.pairs ?? []) {
    if (pair.key === allowed) continue;
    const cure = allowed ? `Its only option is "${allowed}".` : 'Remove it.';
    complain(scope, pair, `"${nameOf(call)}" has no option "${pair.key}".`, cure);
  }
}

/** The code for the name that `{{slot}}` or `hasSlot` is given. */
export function slotName(scope: Scope, call: Call): string {
  const { name: component, slots } = scope.unit.component;
  const declared = slots.map(({ name }) => name);
  const [argument] = call.params;
  const name = argument ? stringOf(argument) : 'default';
  hasArguments(scope, call, 0, 1);
  if (argument && name === undefined) {
    if (declared.includes('*')) return compileExpression(scope, argument).code;
    return complain(
      scope,
      argument,
      "This slot's name is computed.",
      `Add "*" to "slots" in ${component}.component.json.`,
    );
  }
  if (name && declared.includes(name)) return quoted(name);
  const cure = didYouMean(name ?? '', declared, `Add it to "slots" in ${component}.component.json.`);
  return complain(scope, argument ?? call, `The component has no slot "${name}".`, cure);
}

function resource(scope: Scope, call: Call): string {
  const [argument = call] = call.params;
  const name = stringOf(argument);
  if (name === undefined || call.params.length > 1) {
    const cure = 'To choose between two: (if test (resource "a.svg") (resource "b.svg")).';
    return complain(scope, argument, '"resource" takes one file name, in quotes.', cure);
  }
  const { resources } = scope.unit;
  const cure = (): string => didYouMean(name, resources.names(), "Put the file in the component's resources/ folder.");
  return resources.find(name) ?? complain(scope, argument, `There is no resource "${name}".`, cure());
}

/** A method is the component's at any depth, so a path that says so changes nothing. */
function ownName(path: string): string {
  return path.replace(/^(?:@root\.|this\.|(?:\.\.\/)+)/, '');
}

/** The code for a method of the component, or a function that it holds, that is named but not yet called. */
export function methodOf({ unit }: Scope, expression: Expression | undefined): string | undefined {
  const name = isPath(expression) ? ownName(expression.original) : '';
  return unit.members.methods.has(name) ? `${SELF}[${quoted(name)}]` : undefined;
}
