import { createAjax, html, type SlotContent } from 'skinsmith/components/server';
import { humanise } from '../names.ts';
import type { Message } from '../navigation/messages.ts';
import type { PageContext } from '../navigation/page-context.ts';
import { formatValue, labelOf } from '../views/format.ts';
import { ticketOf } from './bind-files.ts';
import { type Candidates, type Choice, choicesOf } from './choices.ts';
import { toText } from './convert.ts';
import type { Field, Fields, StoredFile, TargetOf, Untyped } from './field-types.ts';
import { type ButtonOptions, button, controlId, fieldMessage, guardFields, hidden } from './form-parts.ts';
import { type Control, defaultInput, type InputTemplate } from './inputs.ts';
import { CHANGE_ROWS, type Posted } from './posted.ts';

export interface FormOptions<F extends Fields = Fields> {
  /** Tells apart several forms of one action. */
  key?: string | number;
  /** What a select offers. Default: the records that the user may read. */
  candidates?: { [Name in keyof F]?: Candidates };
  /** Templates in place of the inputs that the types pick. */
  inputs?: { [Name in keyof F]?: InputTemplate };
  /** Whether the server checks each field as it is left. Default: true. */
  validate?: boolean;
}

interface Source {
  ctx: PageContext;
  action: string;
  /** The action, and after a colon the key. */
  name: string;
  /** What was typed, if it is to be shown. */
  posted: Posted | undefined;
  options: FormOptions;
  /** By the field, so that rows share them. */
  choices: Map<Field, Choice[] | undefined>;
}

export async function openForm<F extends Fields, Action extends string>(
  ctx: PageContext,
  action: string,
  fields: F,
  values: Untyped,
  options: FormOptions<F> = {},
): Promise<Form<F, Action>> {
  const name = options.key === undefined ? action : `${action}:${options.key}`;
  const posted = ctx.posted?.form === name ? ctx.posted : undefined;
  const source = { ctx, action, name, posted, options: options as FormOptions, choices: new Map() };
  const form = new Form<F, Action>(source, fields, values, '');
  await form.loadChoices();
  return form;
}

/** An action's fields with their values and messages, to be placed one by one or all at once. From `ctx.form`. */
export class Form<F extends Fields = Fields, Action extends string = string> {
  readonly #source: Source;
  readonly #fields: F;
  readonly #values: Untyped;
  readonly #prefix: string;

  constructor(source: Source, fields: F, values: Untyped, prefix: string) {
    this.#source = source;
    this.#fields = fields;
    this.#values = values;
    this.#prefix = prefix;
  }

  /** The `<form>` around `content`, or around all its fields and one button. */
  render(
    content: SlotContent = [this.fields(), this.buttons(this.submit())],
    more: { class?: string } = {},
  ): SlotContent {
    const { ctx, name, options } = this.#source;
    const all = flatten(this.#fields);
    const secrets = Object.entries(this.#fields).filter(([, { type }]) => type === 'password');
    const own = [
      guardFields(ctx),
      hidden('_form', name),
      this.#version(),
      // Enter presses the first button, which must not be one that removes a row.
      Object.values(this.#fields).some(({ fields }) => fields) ? html`<button hidden></button>` : null,
      secrets.map(([one]) => hidden('_secret', one)),
    ];
    const encoding = all.some(({ accept }) => accept) ? html` enctype="multipart/form-data"` : null;
    const form = html`<form id="${controlId(name)}" class="${more.class ?? 'app-form'}" method="post" action="${ctx.url(ctx.here())}"${encoding}>${own}${content}</form>`;
    return (options.validate ?? all.length) ? createAjax({ validate: true }, { default: form }) : form;
  }

  /** Each with its label and message; without names, all of them. */
  fields(...names: (keyof F & string)[]): SlotContent {
    const shown = names.length
      ? names
      : Object.keys(this.#fields).filter((one) => this.#fields[one]?.editable !== false);
    return shown.map((name) => this.field(name));
  }

  /** A label, an input and a message. With `add`, the words of a button, the user adds and removes `rows`. */
  field(name: keyof F & string, options: { label?: string; input?: InputTemplate; add?: string } = {}): SlotContent {
    const { ctx } = this.#source;
    const control = { ...this.control(name), ...(options.label && { label: options.label }) };
    const { id, field, label } = control;
    const template = options.input ?? this.#source.options.inputs?.[name] ?? defaultInput;
    const hint = field.hint ?? (field.target && !control.choices ? 'app.field.byId' : undefined);
    const after = [hint ? html`<p class="app-hint" id="${id}-hint">${ctx.t(hint)}</p>` : null, this.message(name)];
    const classes = `app-field app-${field.type}${field.required ? ' app-required' : ''}`;
    if (field.type === 'rows') {
      const rows = this.#rowList(name, options.add);
      return html`<fieldset class="${classes}"><legend>${label}</legend>${rows}${after}</fieldset>`;
    }
    const input = template(control, ctx);
    if (template.isGroup)
      return html`<fieldset class="${classes}"><legend>${label}</legend>${input}${after}</fieldset>`;
    const labelled = html`<label for="${id}">${label}</label>`;
    return html`<div class="${classes}">${field.type === 'boolean' ? [input, labelled] : [labelled, input]}${after}</div>`;
  }

  /** Just the input. */
  input(name: keyof F & string): SlotContent {
    return (this.#source.options.inputs?.[name] ?? defaultInput)(this.control(name), this.#source.ctx);
  }

  /** Just the message. */
  message(name: keyof F & string): SlotContent {
    const { ctx, posted, name: form } = this.#source;
    const message = posted || !ctx.posted ? ctx.messages.take(this.#prefix + name) : undefined;
    return fieldMessage(form, this.#prefix + name, message ?? this.#storedInstead(name));
  }

  /** What an input of your own needs. */
  control(name: keyof F & string): Control {
    const { ctx, posted, name: form, choices } = this.#source;
    const [field, path] = [this.#field(name), this.#prefix + name];
    const texts = field.type === 'password' ? [] : (posted?.texts(path) ?? this.#textsOf(name));
    const label = labelOf(ctx, name, field);
    return {
      id: controlId(form, path),
      name: path,
      field,
      label,
      texts,
      text: texts.at(-1) ?? '',
      choices: choices.get(field),
    };
  }

  /** The rows of a `rows` field, each a form to take fields from. Give each row its `marker()`. */
  rows<Name extends keyof F & string>(name: Name): Form<Extract<TargetOf<F[Name]>, Fields>, Action>[] {
    const [field, path] = [this.#field(name), this.#prefix + name];
    const given = (this.#values[name] ?? field.default ?? []) as Untyped[];
    const numbers = this.#source.posted?.rowNumbers(path).slice(0, Number(field.max)) ?? [...given.keys()];
    return numbers.map((at) => new Form(this.#source, field.fields as never, given[at] ?? {}, `${path}.${at}.`));
  }

  /** Makes a row count even if all its inputs are empty check boxes. */
  marker(): SlotContent {
    return hidden(this.#prefix.slice(0, -1), '');
  }

  /** The button of the form's own action. Put it first: Enter presses it. */
  submit(label?: string): SlotContent {
    const { ctx, action } = this.#source;
    const known = ctx.app.texts.find(ctx.language, `app.${action}`);
    return button(ctx, action, label ?? known ?? humanise(action), { look: 'primary', validate: true });
  }

  /** A button for another action of the page. That checks only its own input, and the form keeps what was typed. */
  button(action: Action, label: string, options: ButtonOptions = {}): SlotContent {
    return button(this.#source.ctx, action, label, options);
  }

  /** A row of buttons. */
  buttons(...content: SlotContent[]): SlotContent {
    return html`<div class="app-buttons">${content}</div>`;
  }

  /** @internal */
  async loadChoices(): Promise<void> {
    const { ctx, options, choices } = this.#source;
    for (const [name, field] of Object.entries(this.#fields)) {
      if (field.type === 'rows') for (const row of this.rows(name)) await row.loadChoices();
      if (!field.target && !field.values && !options.candidates?.[name]) continue;
      const candidates = choices.get(field) ?? options.candidates?.[name];
      const chosen = [...new Set([...this.#textsOf(name), ...this.control(name).texts.slice(0, 100)])];
      choices.set(field, await choicesOf(ctx, name, field, chosen, candidates));
    }
  }

  #rowList(name: keyof F & string, add: string | undefined): SlotContent {
    const change = (label: string, values: object): SlotContent =>
      add ? button(this.#source.ctx, CHANGE_ROWS, label, { values }) : null;
    const rows = this.rows(name).map((row) => {
      const path = row.#prefix.slice(0, -1);
      const content = [row.marker(), row.fields(), change('app.remove', { _remove: path })];
      return html`<div class="app-row" id="${controlId(this.#source.name, path)}">${content}</div>`;
    });
    const hasRoom = rows.length < Number(this.#field(name).max);
    return [rows, hasRoom ? change(add ?? '', { _add: this.#prefix + name }) : null];
  }

  #field(name: string): Field {
    const field = this.#fields[name];
    if (!field) throw new TypeError(`The form "${this.#source.action}" has no field "${name}".`);
    return field;
  }

  #textsOf(name: string): string[] {
    const { ctx } = this.#source;
    const field = this.#field(name);
    const value = name in this.#values ? this.#values[name] : field.default;
    if (field.type === 'rows') return [];
    if (field.accept) return [value ?? []].flat().map((file) => ticketOf(ctx, file as StoredFile));
    return toText(field, value, ctx.timeZone);
  }

  /** A refused form keeps the version that it was shown with. After a conflict, saving again is meant to replace. */
  #version(): SlotContent {
    const { ctx, posted } = this.#source;
    const { id, version } = this.#values;
    if (id === undefined || version === undefined) return null;
    return hidden('_version', (!ctx.hasConflict && posted?.text('_version')) || `${version}:${id}`);
  }

  #storedInstead(name: string): Message | undefined {
    const { ctx, posted } = this.#source;
    if (!ctx.hasConflict || !posted || !(name in this.#values)) return undefined;
    const { field, texts, choices } = this.control(name);
    const stored = this.#textsOf(name);
    const joined = (all: string[]): string => all.filter(Boolean).toSorted().join('\n').replaceAll('\r', '');
    if (joined(texts) === joined(stored)) return undefined;
    const labels = choices?.filter(({ value }) => stored.includes(value)).map(({ label }) => label);
    const value = labels?.join(', ') ?? formatValue(ctx, name, field, this.#values[name]);
    return { severity: 'warning', text: ctx.t('app.field.stored', { value: value || ctx.t('app.field.empty') }) };
  }
}

const flatten = (fields: Fields): Field[] =>
  Object.values(fields).flatMap((field) => (field.fields ? flatten(field.fields) : field));
