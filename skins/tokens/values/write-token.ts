import { objectOf } from '../files/json.ts';
import type { RawToken } from '../tree/layer.ts';
import { withAlpha } from './alpha.ts';
import { modifyColor } from './color-modifier.ts';
import { asOneValue } from './text.ts';
import { typeNamed, writeValue } from './write-value.ts';
import { aliasIn, BadToken, bad, type Scope, type Written } from './written.ts';

const LONGEST_VALUE = 1_000_000;

/** A token whose only references are aliases, as CSS, with what its other keys do to it. Throws BadToken. */
export function writeToken({ type, groupType, value, alpha, modify }: RawToken, scope: Scope): Written {
  if (value === undefined) throw new BadToken('has no value for this mode', 'Give it one in every mode.');
  const path = aliasIn(value);
  // The format puts the type of an alias's target before that of the group.
  const hasTypedTarget = !type && path !== undefined && scope.alias(path).type;
  let written = writeValue(hasTypedTarget ? undefined : typeNamed(type ?? groupType), value, scope);

  const isModified = modify !== undefined && Object.keys(objectOf(modify)).length > 0;
  const hasAlpha = alpha !== undefined && alpha !== null;
  if ((isModified || hasAlpha) && written.type && written.type !== 'color') {
    scope.warn('is not a colour, so its alpha or colour modifier is ignored', 'Put it on a colour token.');
    return safe(written);
  }
  if (isModified) written = { ...modifyColor(written, modify, scope), type: 'color' };
  if (hasAlpha) written = { ...withAlpha(written, alpha, scope), type: 'color' };
  return safe(written);
}

/** The value in a form that cannot end its declaration. */
function safe({ css: live, value: resolved, type, asset, parts }: Written): Written {
  if (resolved.length > LONGEST_VALUE) throw new BadToken('is too large', 'Build it from fewer tokens.');
  const value = asOneValue(resolved) ?? bad(resolved, 'one CSS value');
  const css = live === resolved ? value : (asOneValue(live) ?? value);
  return { css, value, type, asset, parts: parts && new Map([...parts].map(([name, part]) => [name, safe(part)])) };
}
