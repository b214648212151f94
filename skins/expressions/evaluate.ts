import { fault, locate, nearest, type Position } from '../../core/index.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';
import { callFunction } from './call-function.ts';
import { COLOR_FUNCTIONS } from './color-functions.ts';
import { applyOperator, isEmpty, isTrue, print, toNumber } from './operators.ts';
import {
  type Expression,
  type Interpolation,
  isSkinObject,
  type PathExpression,
  parameterNamedBy,
  type Value,
} from './syntax.ts';

/** What the names in an expression stand for. */
export interface Scope {
  parameter(name: string, at: Position): string | undefined;
  /** Application objects, by dotted path. */
  defines: ReadonlyMap<string, string>;
  /** What a colour function computes from in place of a parameter's value, so that the result follows the page's skin. */
  liveColor?(parameter: string, value: string): string;
  /** `resource['NAME']`: a URL. Absent in skin files, which cannot name images. */
  resource?(name: string, at: Position): string;
  /** `a4jSkin.imageUrl('NAME')`: a CSS image. */
  imageUrl?(name: string, at: Position): string;
}

export function evaluate(expression: Expression, scope: Scope): Value {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'path':
      return evaluatePath(expression, scope);
    case 'choice':
      return evaluate(isTrue(evaluate(expression.test, scope)) ? expression.whenTrue : expression.whenFalse, scope);
    case 'unary': {
      const operand = evaluate(expression.operand, scope);
      if (expression.operator === '-') return -toNumber(operand, expression.at);
      return expression.operator === '!' ? !isTrue(operand) : isEmpty(operand);
    }
    case 'binary': {
      const { operator, right, at } = expression;
      const left = evaluate(expression.left, scope);
      if (operator === '&&') return isTrue(left) && isTrue(evaluate(right, scope));
      if (operator === '||') return isTrue(left) || isTrue(evaluate(right, scope));
      return applyOperator(operator, left, evaluate(right, scope), at);
    }
  }
}

export function interpolate(parts: Interpolation, scope: Scope): string {
  return parts.map((part) => (typeof part === 'string' ? part : print(evaluate(part, scope)))).join('');
}

function evaluatePath({ root, keys, args, at }: PathExpression, scope: Scope): Value {
  const names = keys.map((key) => print(evaluate(key, scope)));
  const [name = ''] = names;
  const colorFunction = keys.length ? undefined : COLOR_FUNCTIONS.get(root);
  if (args && colorFunction) {
    const given = args.map((arg) => {
      const [value, parameter] = [evaluate(arg, scope), parameterNamedBy(arg)];
      return { value, live: parameter && scope.liveColor?.(parameter, print(value)), at: 'at' in arg ? arg.at : at };
    });
    return callFunction(colorFunction, given, at);
  }
  if (args)
    return call(
      root,
      names,
      args.map((arg) => evaluate(arg, scope)),
      at,
      scope,
    );
  if (names.length === 1 && isSkinObject(root)) return scope.parameter(name, at) ?? null;
  if (names.length === 1 && root === 'resource') return scope.resource?.(name, at) ?? noImagesHere(at);

  const path = [root, ...names].join('.');
  const defined = scope.defines.get(path);
  if (defined !== undefined) return defined;
  throw notDefined(path, 'is an object', at);
}

function call(root: string, names: string[], args: Value[], at: Position, scope: Scope): Value {
  const method = isSkinObject(root) && args.length === 1 ? names.join('.') : undefined;
  const argument = print(args[0] ?? null);
  if (method === 'imageUrl') return scope.imageUrl?.(argument, at) ?? noImagesHere(at);
  const path = `${[root, ...names].join('.')}(${args.map(print).join(',')})`;
  const defined = scope.defines.get(path);
  if (defined !== undefined) return defined;
  if (!names.length) throw unknownFunction(root, at);
  throw notDefined(path, 'calls a method', at);
}

function unknownFunction(name: string, at: Position): Error {
  const meant = COLOR_FUNCTIONS.get(nearest(name, COLOR_FUNCTIONS.keys()) ?? '');
  const cure = meant ? `Did you mean ${meant.usage}?` : `The functions are: ${[...COLOR_FUNCTIONS.keys()].join(', ')}.`;
  return at.source.fault(at.offset, `There is no function "${name}".`, cure);
}

function notDefined(path: string, what: string, at: Position): Error {
  const message = `"${path}" ${what} of the application, which is not here.`;
  return fault(message, defineCure(path), locate(at), { kind: 'application-object', name: path });
}

function defineCure(path: string): string {
  if (STANDARD_PARAMETERS.has(path)) return `A skin parameter is written richSkin.${path}.`;
  const hint =
    /^\w+(\.|$)/.test(path) && /^(rich|a4j|skin$|skin\.)/i.test(path)
      ? 'A skin parameter is written richSkin.NAME. '
      : '';
  return `${hint}Give its value with --define "${path}=VALUE", or under "define" in the project's package.json.`;
}

function noImagesHere(at: Position): never {
  throw at.source.fault(
    at.offset,
    'A skin file cannot make an image URL.',
    'Keep the name of the image here, and write url(#{resource[richSkin.NAME]}) in a stylesheet.',
  );
}
