import type { Position } from '../../core/index.ts';

export type Value = string | number | boolean | null;

export type BinaryOperator = '||' | '&&' | '==' | '!=' | '<' | '>' | '<=' | '>=' | '+' | '-' | '*' | '/' | '%';

/** `richSkin.x`, `resource['x']`, or with `args` a call such as `a4jSkin.imageUrl('x')`. */
export interface PathExpression {
  kind: 'path';
  root: string;
  keys: Expression[];
  args?: Expression[];
  at: Position;
}

/** What stands between `#{` and `}`. */
export type Expression =
  | PathExpression
  | { kind: 'literal'; value: Value }
  | { kind: 'unary'; operator: '!' | '-' | 'empty'; operand: Expression; at: Position }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression; at: Position }
  | { kind: 'choice'; test: Expression; whenTrue: Expression; whenFalse: Expression };

/** Text with expressions in it. */
export type Interpolation = (string | Expression)[];

export function isSkinObject(name: string): boolean {
  return name === 'richSkin' || name === 'a4jSkin';
}

/** The expression `richSkin['NAME']`. */
export function parameterExpression(name: string, at: Position): PathExpression {
  // As a key, the name becomes the engine's one copy of it, which each skin then looks up without comparing letters.
  const [value = name] = Object.keys({ [name]: true });
  return { kind: 'path', root: 'richSkin', keys: [{ kind: 'literal', value }], at };
}

/** The parameter that an expression names, when it does nothing else. */
export function parameterNamedBy(expression: Expression): string | undefined {
  if (expression.kind !== 'path' || expression.args || !isSkinObject(expression.root)) return undefined;
  const [key, extra] = expression.keys;
  return key?.kind === 'literal' && !extra ? String(key.value) : undefined;
}
