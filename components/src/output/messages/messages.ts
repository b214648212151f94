import { closest, elementById } from '#cdk';
import { MessagesBase } from '#cdk/messages';
import { type Field, faultOf, fieldsOf, findFields, labelOf } from '../validity/fields.ts';
import { describe, dismissTip, type Shown } from '../validity/severity.ts';
import { watchFields } from '../validity/watch-fields.ts';
import { wordingOf } from '../validity/wording.ts';
import { texts } from './texts.ts';

interface Entry extends Shown {
  /** The field that it is about, or that field's name or id. */
  field?: Field | string;
  /** Where its link leads before the script has loaded. */
  anchor?: string;
}

export default class Messages extends MessagesBase {
  protected readonly t = texts(this);
  /** The fields that failed the last check. Each is listed until it is put right. */
  readonly #refused = new Set<Field>();

  protected get entries(): Entry[] {
    const given = this.items
      .filter((item) => !(this.globalOnly && item.for))
      .map((item) => ({
        ...describe(this, this.t, { ...item, severity: item.severity ?? 'info' }),
        field: item.for,
        anchor: item.for,
      }));
    return [...given, ...this.#faults];
  }

  get #form(): HTMLFormElement | null {
    const found = this.for ? elementById(this, this.for) : closest(this, 'form');
    return found instanceof HTMLFormElement ? found : null;
  }

  get #faults(): Entry[] {
    const form = this.#refused.size ? this.#form : null;
    const fields = form ? fieldsOf(form).filter((field) => this.#refused.has(field) && faultOf(field)) : [];
    const groupOf = (field: Field): unknown => (field.matches('[type=radio]') && field.getAttribute('name')) || field;
    return fields
      .filter((field, index) => fields.findIndex((other) => groupOf(other) === groupOf(field)) === index)
      .map((field) => {
        const text = [labelOf(field), wordingOf(field)].filter(Boolean).join(this.separator);
        return { ...describe(this, this.t, { severity: 'error', text }), field, anchor: field.id };
      });
  }

  protected dismiss(event: Event): void {
    dismissTip(event);
  }

  protected visit(event: Event, { field }: Entry): void {
    event.preventDefault();
    (typeof field === 'string' ? findFields(field, this.#form, this)[0] : field)?.focus();
  }

  protected override connected(): void {
    watchFields(
      this.getRootNode(),
      {
        covers: (field) => !this.globalOnly && field.form !== null && field.form === this.#form,
        refused: (field) => {
          this.#refused.add(field);
          this.update();
        },
        edited: (field) => {
          const kept = this.items.filter((item) => !findFields(item.for, this.#form, this).includes(field));
          if (kept.length < this.items.length) this.items = kept;
        },
        cleared: (form) => {
          if (form !== this.#form) return;
          this.#refused.clear();
          this.items = this.items.filter((item) => !item.for);
        },
        refresh: () => {
          for (const field of this.#refused) if (!field.isConnected || !faultOf(field)) this.#refused.delete(field);
          this.update();
        },
      },
      this.signal,
    );
  }
}
