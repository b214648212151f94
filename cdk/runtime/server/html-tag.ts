import { markupOf, unsafeHtml } from '../html.ts';
import type { SlotContent } from './public.ts';

/** Markup that ends inside a tag, outside any quotes. There, escaping cannot keep text from becoming an attribute. */
const OPEN_TAG = /<[a-z](?:[^"'<>]|"[^"]*"|'[^']*')*$/i;

interface Template {
  strings: readonly string[];
  values: SlotContent[];
}

const templates = new WeakMap<object, Template>();

/** Whether a list is the result of `html`. */
export const isTemplate = (list: object): boolean => templates.has(list);

/** Markup with values in it: strings are text, and whatever else can fill a slot is placed as it would be there. */
export function html(strings: TemplateStringsArray, ...values: SlotContent[]): SlotContent {
  checkTemplate({ strings, values }, '');
  const pieces = strings.flatMap((markup, index) => [unsafeHtml(markup), values[index]]);
  templates.set(pieces, { strings, values });
  return pieces;
}

function checkTemplate({ strings, values }: Template, start: string): void {
  let before = start;
  for (const [index, value] of values.entries()) {
    before += strings[index];
    if (OPEN_TAG.test(before)) checkInTag(value, before);
  }
}

function checkInTag(value: SlotContent, before: string): void {
  const template = templates.get(value as object);
  if (template) checkTemplate(template, before);
  else if (Array.isArray(value)) for (const item of value) checkInTag(item, before);
  else if ((value ?? '') !== '' && markupOf(value) === undefined) {
    throw new TypeError(`The value after \`${before.slice(-30)}\` is in a tag. Put it in a quoted attribute.`);
  }
}
