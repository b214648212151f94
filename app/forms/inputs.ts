// The input that each type of field gets. The browser's rules come from the same declaration as the server's.

import { sanitizeHtml } from 'skinsmith/components/sanitize';
import {
  createCalendar,
  createColorPicker,
  createEditor,
  createFileUpload,
  createMultiSelect,
  createSelect,
  html,
  type SlotContent,
  unsafeHtml,
} from 'skinsmith/components/server';
import { DAY } from '../names.ts';
import type { Context } from '../server/context.ts';
import { limitsOf } from '../server/read-body.ts';
import { fileOf } from './bind-files.ts';
import type { Choice } from './choices.ts';
import type { Field } from './field-types.ts';
import { wallTime } from './time-zone.ts';

export interface Control {
  id: string;
  name: string;
  label: string;
  field: Field;
  /** The value as the form holds it, and for a collection each of them. */
  text: string;
  texts: string[];
  choices: Choice[] | undefined;
}

export interface InputTemplate {
  (control: Control, ctx: Context): SlotContent;
  /** Whether it is several controls, which get a legend and not a label. */
  isGroup?: boolean;
}

type Attributes = Record<string, string | number | boolean | undefined>;

/** The names are ours, never a user's. */
const attributes = (all: Attributes): SlotContent =>
  Object.entries(all).map(([name, value]) => {
    if (value === undefined || value === false) return null;
    return value === true ? unsafeHtml(` ${name}`) : html` ${unsafeHtml(name)}="${value}"`;
  });

/** `rich-message` says these in place of the browser's words. */
function common({ id, field }: Control, ctx: Context, faults: Record<string, string | false> = {}): Attributes {
  const { min, max, scale, required, message, hint } = field;
  const words = Object.entries(faults).flatMap(([name, key]) =>
    key ? [[`data-${name}`, ctx.t(message ?? `app.field.${key}`, { min, max, scale })]] : [],
  );
  return {
    id,
    'aria-describedby': hint ? `${id}-hint` : undefined,
    'data-value-missing': required ? ctx.t('app.field.required') : undefined,
    ...Object.fromEntries(words),
  };
}

function textInput(control: Control, ctx: Context): SlotContent {
  const { name, text, field } = control;
  const { type, required, min, max, pattern, autocomplete } = field;
  const browserPattern = pattern && type !== 'text' ? portable(pattern) : undefined;
  const rules = {
    ...common(control, ctx, {
      'too-short': min !== undefined && 'tooShort',
      'pattern-mismatch': browserPattern !== undefined && 'pattern',
      'type-mismatch': type === 'email' && 'email',
    }),
    ...{ name, required, autocomplete, minlength: min, maxlength: max, pattern: browserPattern },
  };
  // The parser drops a first line break.
  if (type === 'text') return html`<textarea rows="4"${attributes(rules)}>\n${text}</textarea>`;
  return html`<input type="${type === 'string' ? 'text' : type}" value="${text}"${attributes(rules)}>`;
}

/** A browser reads a pattern with the flag `v` and no other. What it would misread is left to the server. */
function portable({ source, flags }: RegExp): string | undefined {
  try {
    return /[is]/.test(flags) ? undefined : new RegExp(source, 'v').source;
  } catch {
    return undefined;
  }
}

function numberInput(control: Control, ctx: Context): SlotContent {
  const { name, text, field } = control;
  const { type, required, min, max, scale = 0 } = field;
  const step = type === 'number' ? 'any' : scale ? `0.${'1'.padStart(scale, '0')}` : 1;
  const words = common(control, ctx, {
    'bad-input': 'number',
    'step-mismatch': type !== 'number' && (scale ? 'scale' : 'integer'),
    'range-underflow': min !== undefined && 'tooSmall',
    'range-overflow': max !== undefined && 'tooLarge',
  });
  // A number field would drop what was typed if it is no number.
  const kind = text && Number.isNaN(Number(text)) ? 'text' : 'number';
  return html`<input type="${kind}" value="${text}"${attributes({ ...words, name, required, min, max, step })}>`;
}

function dateInput(control: Control, ctx: Context): SlotContent {
  const { name, text, field } = control;
  const day = (offset: number): string => wallTime(Date.now() + offset * DAY, ctx.timeZone).slice(0, 10);
  // A stored date stays acceptable.
  const limit = (bound: string | undefined, isBeyond: (bound: string) => boolean): string | undefined =>
    bound && text && isBeyond(bound) ? undefined : bound;
  const min = limit(field.future ? day(1) : (field.min as string | undefined), (bound) => text < bound);
  const max = limit(field.past ? day(-1) : (field.max as string | undefined), (bound) => text > bound);
  const time = { showTime: true, showSeconds: /T\d\d:\d\d:/.test(text) };
  const own = field.type === 'date' ? { min, max } : time;
  const props = {
    name,
    value: text,
    required: field.required,
    locale: ctx.language,
    datePattern: field.format,
    ...own,
  };
  return createCalendar(props, {}, { attributes: common(control, ctx) });
}

function selectInput(control: Control, ctx: Context): SlotContent {
  const { name, text, texts, choices: options, field } = control;
  const more = { attributes: common(control, ctx) };
  if (!options) {
    const one = (value: string, index: number): SlotContent =>
      html`<input value="${value}"${attributes(index ? { name, 'aria-label': control.label } : { ...more.attributes, name })}>`;
    return field.type === 'many' ? [...texts.filter(Boolean), ''].map(one) : one(text, 0);
  }
  if (field.type === 'many')
    return createMultiSelect({ name, options, value: texts, required: field.required }, {}, more);
  const placeholder = ctx.t(field.prompt ?? 'app.field.prompt');
  return createSelect({ name, options, value: text, required: field.required, placeholder }, {}, more);
}

function fileInput(control: Control, ctx: Context): SlotContent {
  const { name, texts, field } = control;
  const kept = texts.flatMap((ticket) => {
    const file = fileOf(ctx, ticket);
    const label = file && ctx.t('app.field.keepFile', { name: file.name });
    return file
      ? [
          html`<label class="app-choice"><input type="checkbox" name="${name}" value="${ticket}" checked> ${label}</label>`,
        ]
      : [];
  });
  const { accept = [], maxSize = limitsOf(ctx).upload, max, type, required } = field;
  const limits = {
    accept: accept.join(','),
    maxSize,
    ...(type === 'files' && { multiple: true, maxFiles: Number(max) }),
  };
  return [
    createFileUpload({ name, required: required && !kept.length, ...limits }, {}, { attributes: common(control, ctx) }),
    kept,
  ];
}

export const defaultInput: InputTemplate = (control, ctx) => {
  const { name, text, field, choices } = control;
  const { type, required } = field;
  if (choices || field.target) return selectInput(control, ctx);
  switch (type) {
    case 'boolean': {
      const state = { ...common(control, ctx), name, required, checked: /^(true|on|1)$/.test(text) };
      return html`<input type="checkbox" value="true"${attributes(state)}>`;
    }
    case 'integer':
    case 'number':
    case 'decimal':
      return numberInput(control, ctx);
    case 'date':
    case 'datetime':
      return dateInput(control, ctx);
    case 'color':
      return createColorPicker({ name, value: text, required }, {}, { attributes: common(control, ctx) });
    case 'richText':
      return createEditor({ name, value: sanitizeHtml(text), required }, {}, { attributes: common(control, ctx) });
    case 'file':
    case 'files':
      return fileInput(control, ctx);
    default:
      return textInput(control, ctx);
  }
};

/**
 * A template that shows a collection as check boxes, and a reference or an enum as radio buttons.
 *
 * @example
 * ```ts
 * import { checkboxes, crud, entity, field } from 'skinsmith/app';
 *
 * const shirt = entity('shirt', { fields: { size: field.enum(['small', 'large']) } });
 * crud(shirt, { inputs: { size: checkboxes } });
 * ```
 */
export const checkboxes: InputTemplate = Object.assign(
  (control: Control, ctx: Context) => {
    const { name, texts, choices, field } = control;
    const type = field.type === 'many' ? 'checkbox' : 'radio';
    const boxes = choices?.map(({ value, label }) => {
      const state = { checked: texts.includes(value), required: type === 'radio' && field.required };
      return html`<label class="app-choice"><input type="${type}" name="${name}" value="${value}"${attributes(state)}> ${label}</label>`;
    });
    return boxes ?? selectInput(control, ctx);
  },
  { isGroup: true },
);
