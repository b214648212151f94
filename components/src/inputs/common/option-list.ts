import type { Component } from '#cdk';
import { Popup } from '../../shared/popup.ts';
import { VirtualRows } from '../../shared/virtual-rows.ts';
import type { Option } from './options.ts';

/** Of a longer list, only what is in view is in the document. */
const MOST_RENDERED = 100;
const PAGE = 10;

type MoveKey = 'ArrowDown' | 'ArrowUp' | 'PageDown' | 'PageUp' | 'Home' | 'End';

/**
 * The list that drops from a combobox, which keeps the focus. `partials/option-list.hbs` shows it, as the field `list`.
 * Call `arrange` last in `willRender`, `place` in `rendered`, and `disconnect` in `disconnected`.
 */
export class OptionList {
  isOpen = false;
  options: Option[] = [];
  /** The index of the option that Enter would choose, or -1. */
  active = -1;
  rows: { option: Option; index: number; isActive: boolean }[] = [];
  readonly #host: Component;
  readonly #popup = new Popup();
  readonly #virtual = new VirtualRows(() => this.#host.update());
  /** The index to scroll to after the next render. */
  #revealing: number | undefined;

  constructor(host: Component) {
    this.#host = host;
  }

  get isShown(): boolean {
    return this.isOpen && this.options.length > 0;
  }

  get isVirtual(): boolean {
    return this.options.length > MOST_RENDERED;
  }

  get current(): Option | undefined {
    return this.isShown ? this.options[this.active] : undefined;
  }

  get activeId(): string | undefined {
    return this.current && `${this.#host.uid}-option-${this.active}`;
  }

  /** The index of the first option that is not disabled, or -1. */
  get first(): number {
    return this.options.findIndex(({ disabled }) => !disabled);
  }

  open(options: Option[], active = -1): void {
    this.isOpen = true;
    this.options = options;
    this.activate(active);
    this.#revealing = Math.max(active, 0);
  }

  close(): void {
    if (this.isOpen) this.#host.update();
    this.isOpen = false;
    this.active = -1;
  }

  activate(index: number): void {
    this.active = index;
    if (index >= 0) this.#revealing = index;
    this.#host.update();
  }

  /** Moves as a key does, past the options that are disabled. The arrows go round. */
  move(key: MoveKey): void {
    const { active, options } = this;
    const last = options.length - 1;
    const step = key === 'ArrowDown' || key === 'PageUp' || key === 'Home' ? 1 : -1;
    const start = {
      ArrowDown: active + 1,
      ArrowUp: active < 0 ? last : active - 1,
      PageDown: Math.min(active + PAGE, last),
      PageUp: Math.max(active - PAGE, 0),
      Home: 0,
      End: last,
    }[key];
    for (let tried = 0; tried <= last; tried++) {
      const index = (start + step * tried + options.length) % options.length;
      if (options[index]?.disabled) continue;
      this.activate(index);
      break;
    }
  }

  arrange(): void {
    const { options, active, isShown, isVirtual } = this;
    if (isShown && isVirtual && this.#revealing !== undefined) this.#virtual.reveal(this.#revealing);
    const indexes = !isShown ? [] : isVirtual ? this.#virtual.arrange(options.length, active) : [...options.keys()];
    this.rows = indexes.map((index) => ({ option: options[index] as Option, index, isActive: index === active }));
  }

  /** `ref` finds the elements that the partial marks. */
  place(anchor: HTMLElement | undefined, ref: (name: string) => HTMLElement | undefined): void {
    if (this.isOpen) this.#popup.show(ref('popup'), anchor);
    else this.#popup.hide();
    const listbox = ref('listbox');
    this.#virtual.attach(listbox, this.isShown && this.isVirtual ? ref('rows') : undefined);
    const row = this.isVirtual ? undefined : listbox?.children[this.#revealing ?? -1];
    if (row && listbox && this.#revealing === 0) listbox.scrollTop = 0;
    else row?.scrollIntoView({ block: 'nearest' });
    this.#revealing = undefined;
  }

  disconnect(): void {
    this.close();
    this.#popup.hide();
    this.#virtual.detach();
  }
}
