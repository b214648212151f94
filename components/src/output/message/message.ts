import { closest, relate } from '#cdk';
import { MessageBase } from '#cdk/message';
import { controlOf, type Field, faultOf, findFields } from '../validity/fields.ts';
import { describe, dismissTip, isFailure, type Shown } from '../validity/severity.ts';
import { watchFields } from '../validity/watch-fields.ts';
import { wordingOf } from '../validity/wording.ts';
import { texts } from './texts.ts';

export default class Message extends MessageBase {
  /** Faults show once the user has left a changed field, or has tried to submit. */
  protected state = this.reactive({ isRevealed: false });
  protected readonly t = texts(this);
  #isEdited = false;
  #linked: Element[] = [];

  protected get shown(): Shown | undefined {
    const field = this.state.isRevealed ? this.#fields.find(faultOf) : undefined;
    if (field) return describe(this, this.t, { severity: 'error', text: wordingOf(field) });
    return this.text || this.detail ? describe(this, this.t, this) : undefined;
  }

  get #fields(): Field[] {
    return findFields(this.for, closest<HTMLFormElement>(this, 'form'), this);
  }

  protected dismiss(event: Event): void {
    dismissTip(event);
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
          this.text = this.detail = undefined;
        },
        left: () => {
          this.state.isRevealed ||= this.#isEdited;
        },
        cleared: (form) => {
          if (!this.#fields.some((field) => field.form === form)) return;
          this.state.isRevealed = this.#isEdited = false;
          this.text = this.detail = undefined;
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
    const live = this.ref('live');
    const isInvalid = controls.length > 0 && isFailure(this.shown?.severity);
    for (const control of new Set([...this.#linked, ...controls])) {
      const isOurs = controls.includes(control);
      if (live) relate(control, 'aria-describedby', live, isOurs);
      control.ariaInvalid = isOurs && isInvalid ? 'true' : null;
    }
    this.#linked = controls;
  }
}
