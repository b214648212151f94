import { MessageBase } from '#cdk/message';
import { controlOf, type Field, faultOf, findFields } from '../validity/fields.ts';
import { describe, type Shown } from '../validity/severity.ts';
import { watchFields } from '../validity/watch-fields.ts';
import { wordingOf } from '../validity/wording.ts';

export default class Message extends MessageBase {
  /** Faults show once the user has left a changed field, or has tried to submit. */
  protected state = this.reactive({ isRevealed: false });
  #isEdited = false;
  #linked: Element[] = [];

  protected get shown(): Shown | undefined {
    const field = this.state.isRevealed ? this.#fields.find(faultOf) : undefined;
    if (field) return describe(this, 'error', wordingOf(field));
    return this.text ? describe(this, this.severity, this.text) : undefined;
  }

  get #fields(): Field[] {
    return findFields(this.for, this.closest('form'), this);
  }

  protected override connected(): void {
    watchFields(
      this.getRootNode(),
      {
        covers: (field) => this.#fields.includes(field),
        refused: () => {
          this.state.isRevealed = true;
        },
        edited: () => {
          this.#isEdited = true;
          // The server spoke of the value before.
          this.text = undefined;
        },
        left: () => {
          this.state.isRevealed ||= this.#isEdited;
        },
        cleared: (form) => {
          if (!this.#fields.some((field) => field.form === form)) return;
          this.state.isRevealed = this.#isEdited = false;
          this.text = undefined;
        },
        refresh: () => this.update(),
      },
      this.signal,
    );
  }

  protected override rendered(): void {
    this.#link(this.#fields.map(controlOf));
    // A component may not have rendered its control yet.
    const waiting = this.#fields.filter((field) => field.localName.includes('-') && controlOf(field) === field);
    if (waiting.length) setTimeout(() => this.isConnected && this.#link(this.#fields.map(controlOf)));
  }

  protected override disconnected(): void {
    this.#link([]);
  }

  #link(controls: Element[]): void {
    const id = `${this.uid}-text`;
    const isInvalid = controls.length > 0 && this.shown?.severity === 'error';
    for (const control of new Set([...this.#linked, ...controls])) {
      const isOurs = controls.includes(control);
      const others = (control.getAttribute('aria-describedby') ?? '').split(' ').filter((one) => one && one !== id);
      const ids = [...others, ...(isOurs ? [id] : [])].join(' ');
      if (ids) control.setAttribute('aria-describedby', ids);
      else control.removeAttribute('aria-describedby');
      control.ariaInvalid = isOurs && isInvalid ? 'true' : null;
    }
    this.#linked = controls;
  }
}
