import type { Position } from '../../core/index.ts';
import { parseExpression } from './parse-expression.ts';
import type { Interpolation } from './syntax.ts';

/** Splits text at its `#{...}` expressions; `\#{` is a literal `#{`. `origin` is where the text begins in its file. */
export function parseInterpolation(text: string, origin: Position): Interpolation {
  const parts: Interpolation = [];
  let done = 0;
  for (let start = text.indexOf('#{'); start >= 0; start = text.indexOf('#{', done)) {
    if (text[start - 1] === '\\') {
      parts.push(`${text.slice(done, start - 1)}#{`);
      done = start + '#{'.length;
    } else {
      const { expression, end } = parseExpression(text, start, origin);
      parts.push(text.slice(done, start), expression);
      done = end;
    }
  }
  parts.push(text.slice(done));
  return parts.filter((part) => part !== '');
}
