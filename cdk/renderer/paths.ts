import { didYouMean } from '../../core/index.ts';
import type { ValueType } from '../config/schema.ts';
import { type Context, complain, quoted, type Scope, SELF, type Value } from './scope.ts';
import type { PathExpression } from './tree.ts';

const FRAME_FIELDS = ['index', 'key', 'first', 'last'];
const NUMBER: ValueType = { type: 'number' };

/** What a path such as `item.label`, `../value` or `@index` stands for. A method of the component is called. */
export function compilePath(scope: Scope, path: PathExpression): Value {
  const [head, ...rest] = path.parts;
  const follow = (start: Value, names: string[]): Value =>
    names.reduce((owner, name) => member(scope, path, owner, name), start);
  if (path.data) return follow(dataVariable(scope, path), rest);

  const isBare = !/^(?:\.|this\b)/.test(path.original);
  const parameter = isBare && head ? scope.parameters.get(head) : undefined;
  if (parameter) return follow(parameter, rest);
  const context = scope.contexts[path.depth];
  if (!context)
    return { code: complain(scope, path, `"${path.original}" leads out of the template.`, 'Remove a "../".') };
  const argument = head && context.extra?.get(head);
  if (argument) return follow(argument, rest);
  return (isBare && head && misplaced(scope, path, context, head)) || follow(context, path.parts);
}

// Handlebars looks a name up in the current item only, and prints nothing when the component's was meant.
function misplaced(scope: Scope, path: PathExpression, context: Context, name: string): Value | undefined {
  const { code, type, alias } = context;
  if (code === SELF || (type?.fields ? name in type.fields : !alias && !isScalar(type))) return undefined;
  const own = [...rootNames(scope)];
  const fields = Object.keys(type?.fields ?? {});
  const cure = own.includes(name)
    ? `For the component's "${name}", write "@root.${path.original}".`
    : didYouMean(
        name,
        [...scope.parameters.keys(), ...fields, ...(context.extra?.keys() ?? [])],
        `For a field of the item, write "${alias ?? 'this'}.${name}".`,
      );
  return { code: complain(scope, path, `There is no "${name}" in this block.`, cure) };
}

function dataVariable(scope: Scope, path: PathExpression): Value {
  const [name = ''] = path.parts;
  if (name === 'root') return { code: SELF };
  if (name === 'uid') return { code: `${SELF}.uid`, type: { type: 'string' } };
  const frame = scope.frames[path.depth];
  if (frame && FRAME_FIELDS.includes(name)) return { code: `${frame}.${name}` };
  const known = ['root', 'uid', ...FRAME_FIELDS].map((one) => `@${one}`);
  const cure = FRAME_FIELDS.includes(name)
    ? 'Use it inside {{#each}}.'
    : didYouMean(`@${name}`, known, `There are: ${known.join(', ')}.`);
  return { code: complain(scope, path, `There is no "${path.original}" here.`, cure) };
}

function member(scope: Scope, path: PathExpression, { code, type }: Value, name: string): Value {
  const unknown = (message: string, names: string[], otherwise: string): Value => ({
    code: complain(scope, path, message, didYouMean(name, names, otherwise)),
  });
  if (code === SELF) {
    const { component, members } = scope.unit;
    const property = component.properties.find((one) => one.name === name && !one.isNative);
    const access = `${SELF}[${quoted(name)}]`;
    if (property || members.values.has(name)) return { code: access, type: property ?? members.values.get(name) };
    if (members.methods.has(name)) return { code: `${access}()` };
    const names = [...rootNames(scope), ...(scope.contexts[0]?.extra?.keys() ?? [])];
    const cure = `Declare it in ${component.name}.component.json, or add a getter to ${component.name}.ts.`;
    return unknown(`The component has no property "${name}".`, names, cure);
  }
  const access = `(${code})?.[${quoted(name)}]`;
  if (name === 'length' && (type?.type === 'list' || type?.type === 'string')) return { code: access, type: NUMBER };
  if (type?.type === 'list' && /^\d+$/.test(name)) return { code: access, type: type.items };
  if (type?.fields && Object.hasOwn(type.fields, name)) return { code: access, type: type.fields[name] };
  if (type?.fields || type?.type === 'list' || isScalar(type) || /^(?:constructor|__\w+__)$/.test(name)) {
    const names = Object.keys(type?.fields ?? { length: 0 });
    return unknown(`There is no field "${name}" in "${path.original}".`, names, 'Check its type in the config.');
  }
  return { code: access };
}

function rootNames({ unit }: Scope): Set<string> {
  const properties = unit.component.properties.filter(({ isNative }) => !isNative).map(({ name }) => name);
  return new Set([...properties, ...unit.members.values.keys(), ...unit.members.methods]);
}

function isScalar(type: ValueType | undefined): boolean {
  return type !== undefined && ['string', 'number', 'boolean', 'enum'].includes(type.type);
}
