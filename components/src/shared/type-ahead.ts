import { fold } from './fold.ts';

const PAUSE_MS = 600;

/** Finds an item by the letters typed in quick succession, whatever their case and accents. */
export class TypeAhead {
  #typed = '';
  #typedAt = 0;

  /** Whether a word is under way, so that a space belongs to it. */
  get isTyping(): boolean {
    return this.#typed !== '' && Date.now() - this.#typedAt < PAUSE_MS;
  }

  /** Ends the word that is under way. */
  reset(): void {
    this.#typed = '';
  }

  /** Takes one more letter. The same letter again goes on to the next item that starts with it. */
  find<Item>(
    letter: string,
    items: readonly Item[],
    current: Item | undefined,
    labelOf: (item: Item) => string,
  ): Item | undefined {
    this.#typed = (this.isTyping ? this.#typed : '') + fold(letter);
    this.#typedAt = Date.now();
    const isCycling = new Set(this.#typed).size === 1;
    const wanted = isCycling ? fold(letter) : this.#typed;
    const start = Math.max(0, items.indexOf(current as Item) + (isCycling ? 1 : 0));
    const inOrder = [...items.slice(start), ...items.slice(0, start)];
    return inOrder.find((item) => fold(labelOf(item).trim()).startsWith(wanted));
  }
}
