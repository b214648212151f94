// What HTML cannot say about an element. A value in a list of its own is new at each render, and so written at each.
import { slotsOf } from '../../protocol.ts';
import { attribute } from './attribute-holes.ts';
import { wasEdited } from './edits.ts';
import type { Write } from './types.ts';

/** The hole of `{{prop}}`. */
export const prop: Write<[unknown] | undefined> = (element, given, name, { isServed }) => {
  if (!given) return;
  const value = name === 'value' ? (given[0] ?? '') : given[0];
  const shown: unknown = Reflect.get(element, name);
  // A field where the user has typed "1.0" already shows the number 1.
  const isShown = shown === value || (typeof value === 'number' && shown !== '' && Number(shown) === value);
  if (!isShown && !(isServed && wasEdited(element))) Reflect.set(element, name, value);
};

/** A property of a nested component. */
export const property: Write<unknown> = (element, value, name) => {
  Reflect.set(element, name, value);
};

/** The hole of `{{ref}}`. */
export const ref: Write<[] | undefined> = (element, isMarked, name, { context }) => {
  if (isMarked) context.host.refs[name] = element;
};

/** Makes an element the holder of a slot's children, while there are any. */
export const slot: Write<[name: unknown, isEmpty?: boolean] | undefined> = (element, given, marker, part) => {
  attribute(element, given && !given[1] ? String(given[0]) : undefined, marker, part);
  if (given) slotsOf(part.context.host)?.setSlot?.(String(given[0]), element, given[1]);
};
