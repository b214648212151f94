/** Listens for the event that starts an edit in place, whose name a page may change at any time. */
export class EditEvent {
  readonly #host: HTMLElement;
  readonly #begin: (event: Event) => void;
  #type: string | undefined;

  constructor(host: HTMLElement, begin: (event: Event) => void) {
    this.#host = host;
    this.#begin = begin;
  }

  /** For `rendered`. It captures, so that an event that does not bubble, such as `focus`, is heard too. */
  follow(type: string | undefined): void {
    if (type === this.#type) return;
    if (this.#type) this.#host.removeEventListener(this.#type, this.#hear, true);
    if (type) this.#host.addEventListener(type, this.#hear, true);
    this.#type = type;
  }

  readonly #hear = (event: Event): void => {
    const isOnPart = event
      .composedPath()
      .some((node) => (node as Element).matches?.('.rich-popup, .rich-inplace-input-controls-set'));
    if (!isOnPart) this.#begin(event);
  };
}
