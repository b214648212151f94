import { closest, contains, elementById, targetOf } from '#cdk';
import { HotKeyBase } from '#cdk/hot-key';
import { Listeners } from '../../shared/listeners.ts';
import { focusableOf } from '../../shared/tab-stops.ts';
import { type Combination, matches, parseKeys } from './combination.ts';

const FIELDS = `textarea, select, [contenteditable]:not([contenteditable="false"]),
  input:not([type="button"], [type="submit"], [type="reset"], [type="image"], [type="checkbox"], [type="radio"], [type="file"])`;

export default class HotKey extends HotKeyBase {
  readonly #listeners = new Listeners();
  #combinations: Combination[] = [];
  #marked: { control: Element; names: string[] } | undefined;

  /** Looked up each time, since the element that `for` names may come late or be replaced. */
  get #control(): HTMLElement | undefined {
    const target = this.for ? elementById(this, this.for) : this.slotted()[0];
    return target ? focusableOf(target) : undefined;
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (changed.has('keys')) this.#readKeys();
    const signal = this.#listeners.renew(this.signal);
    const markSoon = (): void => void setTimeout(() => this.isConnected && this.#mark(this.#control));
    // Those with a scope listen on the document, and so come before those for the whole page.
    if (!this.disabled) this.listen(this.within ? document : window, this.event, this.#hear, { signal });
    this.listen(document, 'region-update', markSoon, { signal });
    // A target that is a component renders its control after this.
    markSoon();
  }

  protected override disconnected(): void {
    this.#mark(undefined);
  }

  #readKeys(): void {
    try {
      this.#combinations = parseKeys(this.keys ?? '', /Mac|iPhone|iPad/.test(navigator.platform));
    } catch (error) {
      this.#combinations = [];
      console.error(`${this.localName}: ${(error as Error).message}`);
    }
  }

  /** Puts its keys in `aria-keyshortcuts`, beside any others. */
  #mark(control: Element | undefined): void {
    const write = (element: Element, without: string[], added: string[]): void => {
      const others = (element.ariaKeyShortcuts?.match(/\S+/g) ?? []).filter((name) => !without.includes(name));
      element.ariaKeyShortcuts = [...new Set([...others, ...added])].join(' ') || null;
    };
    const names = this.disabled ? [] : this.#combinations.map(({ name }) => name);
    if (this.#marked) write(this.#marked.control, this.#marked.names, []);
    if (control) write(control, [], names);
    this.#marked = control && { control, names };
  }

  #hear(event: KeyboardEvent): void {
    // A browser's autofill sends key events with no key.
    if (!event.key || event.defaultPrevented || event.isComposing) return;
    const combination = this.#combinations.find((one) => matches(one, event));
    const control = combination && this.#control;
    if (!combination || !this.#applies(targetOf(event), control)) return;
    if (!this.keepDefault) event.preventDefault();
    if ((event.repeat && !this.repeat) || !this.emit('hot-key', { keys: combination.written })) return;
    if (control?.matches(FIELDS)) control.focus();
    else control?.click();
  }

  #applies(focused: EventTarget, control: Element | undefined): boolean {
    const at = focused instanceof Element ? focused : document.body;
    const modal = closest(at, 'dialog:modal');
    const isOutOfReach =
      modal && !contains(modal, control ?? this) && !(this.within && contains(modal, closest(at, this.within)));
    if (
      isOutOfReach ||
      closest(this, '[hidden], [inert], dialog:not([open])') ||
      control?.matches(':disabled, [aria-disabled="true"]')
    )
      return false;
    return (this.whileTyping || !closest(at, FIELDS)) && (!this.within || closest(at, this.within) !== null);
  }
}
