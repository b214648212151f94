import { outlives } from './adopt.ts';
import { asParsed } from './part.ts';
import type { Part, Write } from './types.ts';

type Value = string | undefined;

/** Gives whether anything changed. */
export function attribute(element: Element, given: Value, name: string, { isServed }: Part): boolean {
  const value = given && asParsed(given);
  if (value === (element.getAttribute(name) ?? undefined)) return false;
  if (value !== undefined) element.setAttribute(name, value);
  else if (isServed && outlives(element, name)) return false;
  else element.removeAttribute(name);
  return true;
}

/** A Content Security Policy may forbid the attribute, also in server HTML, but not the object. */
export function style(element: HTMLElement, value: Value, name: string, part: Part): void {
  if (value === undefined) attribute(element, value, name, part);
  else if (!part.isServed || !element.style.length || element.getAttribute(name) !== value)
    element.style.cssText = value;
}

/** `value`, `checked` or `selected`: once the user has touched a control, its attributes no longer say what it shows. */
export function control(element: Element, value: Value, name: string, part: Part): void {
  // The server wrote it from this very hole, so here its absence is news.
  const isWithdrawn = value === undefined && element.hasAttribute(name);
  if (isWithdrawn) element.removeAttribute(name);
  if (isWithdrawn || attribute(element, value, name, part)) showState(element, name, value);
}

export function showState(element: Element, name: string, value: Value): void {
  const state = name === 'value' ? asParsed(value ?? '') : value !== undefined;
  if (Reflect.get(element, name) !== state) Reflect.set(element, name, state);
  // A checkbox's or a button's value is its attribute.
  if (value === undefined) element.removeAttribute(name);
}

const NAMESPACES: Record<string, string> = { xlink: '1999/xlink', xml: 'XML/1998/namespace', xmlns: '2000/xmlns/' };

/** Such as `xlink:href`, which works only in its namespace. */
export const namespaced: Write<Value> = (element, value, name) => {
  if (value === undefined) element.removeAttribute(name);
  else if (value !== element.getAttribute(name)) {
    element.setAttributeNS(`http://www.w3.org/${NAMESPACES[name.replace(/:.*/, '')]}`, name, value);
  }
};
