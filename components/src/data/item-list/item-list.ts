import { contains, handleKeys, type KeyActions, targetOf } from '#cdk';
import type { Option } from '../../inputs/common/options.ts';
import { prepareAnnouncements } from '../../shared/announce.ts';
import { passedBy } from '../../shared/passed-by.ts';
import { dragFrom, type PointerAt } from '../../shared/pointer-drag.ts';
import { keysBetween, Selection } from '../../shared/selection.ts';
import { TypeAhead } from '../../shared/type-ahead.ts';
import { VirtualRows } from '../../shared/virtual-rows.ts';
import type { Move } from './reorder.ts';

/** A list with more options keeps only those near the view in the document. */
const MANY = 200;
const PAGE_LENGTH = 8;

export interface ItemListHost {
  /** Asks for a render that need not read the options again. */
  updateView(): void;
  isLocked(): boolean;
  /** Enter, or a double click. */
  activate?(): void;
  /** Alt with an arrow, Home or End. Gives false where the list has no order. */
  move(move: Move): boolean;
  /** The lists that its options can be dragged to, itself included if it has an order. */
  dropLists(): ItemList[];
  dropped(list: ItemList, index: number): void;
}

export interface ItemRow {
  value: string;
  option: Option;
  index: number;
  isSelected: boolean;
  isActive: boolean;
  /** Whether dragged options would land on this side of it. */
  dropSide: 'before' | 'after' | undefined;
}

/** One list box of a pick list or an ordering list, as the partial `item-list` shows it. */
export class ItemList {
  readonly name: 'source' | 'target';
  options: Option[] = [];
  rows: ItemRow[] = [];
  readonly selection: Selection;
  /** Where dragged options would land. */
  dropIndex: number | undefined;
  readonly #host: ItemListHost;
  readonly #virtual: VirtualRows;
  readonly #typeAhead = new TypeAhead();
  #element: HTMLElement | undefined;
  #active = 0;
  #isRevealDue = false;

  constructor(name: 'source' | 'target', host: ItemListHost) {
    this.name = name;
    this.#host = host;
    this.#virtual = new VirtualRows(host.updateView);
    this.selection = new Selection({
      between: (from, to) => keysBetween(this.movable, from, to),
      changed: host.updateView,
    });
  }

  get values(): string[] {
    return this.options.map(({ value }) => value);
  }

  get movable(): string[] {
    return this.options.filter(({ disabled }) => !disabled).map(({ value }) => value);
  }

  /** In the list's order. */
  get selected(): string[] {
    return this.values.filter((value) => this.selection.has(value));
  }

  get activeIndex(): number | undefined {
    return this.options.length ? this.#active : undefined;
  }

  get isVirtual(): boolean {
    return this.options.length > MANY;
  }

  /** Takes other options. What is still there stays selected and active. */
  take(options: Option[]): void {
    const active = this.options[this.#active]?.value;
    const index = options.findIndex(({ value }) => value === active);
    this.options = options;
    this.#active = Math.max(0, index < 0 ? Math.min(this.#active, options.length - 1) : index);
    const kept = this.selection.keys.size ? this.movable.filter((value) => this.selection.has(value)) : [];
    this.selection.show('multiple', kept);
  }

  /** Selects options that have come here or moved, and brings the first into view. */
  follow(values: string[]): void {
    const moved = new Set(values);
    this.selection.show('multiple', values);
    this.selection.anchor = values[0];
    const first = this.options.findIndex(({ value }) => moved.has(value));
    this.#goTo(moved.has(this.options[this.#active]?.value ?? '') ? this.#active : first);
  }

  /** In `willRender`. */
  arrange(): void {
    const { options, dropIndex } = this;
    const indexes = this.isVirtual ? this.#virtual.arrange(options.length, this.#active) : [...options.keys()];
    this.rows = indexes.map((index) => {
      const option = options[index] as Option;
      const isAfter = dropIndex === options.length && index === dropIndex - 1;
      const dropSide = index === dropIndex ? 'before' : isAfter ? 'after' : undefined;
      const { value } = option;
      return {
        value,
        option,
        index,
        isSelected: this.selection.has(value),
        isActive: index === this.#active,
        dropSide,
      };
    });
  }

  /** In `rendered`, with what holds the list box. */
  attach(holder: HTMLElement | undefined): void {
    const element = holder?.querySelector<HTMLElement>('[role="listbox"]') ?? undefined;
    const body = element?.querySelector<HTMLElement>('[role="none"]') ?? undefined;
    if (element && element !== this.#element) this.#listen(element);
    this.#element = element;
    this.#virtual.attach(this.isVirtual ? element : undefined, body);
    const row = this.#isRevealDue && body?.querySelector<HTMLElement>(`:scope > [data-index="${this.#active}"]`);
    this.#isRevealDue = false;
    if (!row || !element || this.isVirtual) return;
    // Not `scrollIntoView`, which would scroll the page to a list that the user is not in.
    const least = row.offsetTop + row.offsetHeight - element.clientHeight;
    const headings = element.querySelector<HTMLElement>('.rich-itemlist-headings')?.offsetHeight ?? 0;
    element.scrollTop = Math.min(row.offsetTop - headings, Math.max(element.scrollTop, least));
  }

  detach(): void {
    this.#virtual.detach();
  }

  #listen(element: HTMLElement): void {
    element.addEventListener('keydown', (event) => this.#pressKey(event));
    element.addEventListener('click', (event) => this.#click(event));
    element.addEventListener('pointerdown', (event) => this.#press(event));
    element.addEventListener('focus', () => prepareAnnouncements(element));
    element.addEventListener('dblclick', (event) => {
      if (this.selection.has(this.options[this.#indexIn(event)]?.value ?? '')) this.#activate();
    });
  }

  #indexIn(event: Event): number {
    const row = passedBy(event).find((at) => at.role === 'option') as HTMLElement | undefined;
    return Number(row?.dataset.index ?? -1);
  }

  #goTo(index: number): Option | undefined {
    this.#active = Math.max(0, Math.min(index, this.options.length - 1));
    this.#isRevealDue = true;
    this.#virtual.reveal(this.#active);
    this.#host.updateView();
    const option = this.options[this.#active];
    return option?.disabled ? undefined : option;
  }

  #click(event: MouseEvent): void {
    const index = this.#indexIn(event);
    const option = index >= 0 && this.#element?.ariaDisabled !== 'true' && this.#goTo(index);
    if (option) this.selection.click(option.value, event);
  }

  #activate(): void {
    const option = this.options[this.#active];
    if (this.#host.isLocked()) return;
    if (!this.selection.keys.size && option && !option.disabled) this.selection.only(option.value);
    this.#host.activate?.();
  }

  #pressKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const { selection, options } = this;
    const go = (index: number, then?: 'only' | 'extendTo' | 'toggle') => (): void => {
      selection.anchor ??= options[this.#active]?.value;
      const option = this.#goTo(index);
      if (option && then) selection[then](option.value);
      else if (then === 'only') selection.set([]);
    };
    const page = this.isVirtual ? this.#virtual.pageLength : PAGE_LENGTH;
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
    const moving: KeyActions = {};
    for (const [key, step] of Object.entries(steps)) {
      moving[key] = go(this.#active + step, 'only');
      moving[`Shift+${key}`] = go(this.#active + step, 'extendTo');
      moving[`Control+${key}`] = moving[`Meta+${key}`] = go(this.#active + step);
    }
    const find = ({ key }: KeyboardEvent): void => {
      const found = this.#typeAhead.find(key, options, options[this.#active], ({ label }) => label);
      if (found) go(options.indexOf(found), 'only')();
    };
    const move = (to: Move) => (): boolean => {
      if (!selection.keys.size) go(this.#active, 'only')();
      return this.#host.isLocked() || this.#host.move(to);
    };
    handleKeys(event, {
      ...moving,
      'Alt+ArrowUp': move('up'),
      'Alt+ArrowDown': move('down'),
      'Alt+Home': move('first'),
      'Alt+End': move('last'),
      'Control+a': () => selection.set(this.movable),
      'Meta+a': () => selection.set(this.movable),
      'Control+Space': go(this.#active, 'toggle'),
      'Shift+Space': go(this.#active, 'extendTo'),
      Space: this.#typeAhead.isTyping ? find : go(this.#active, 'toggle'),
      ...(this.#host.activate && { Enter: () => this.#activate() }),
      Character: find,
    });
  }

  /** A finger on an option scrolls, and drags by its handle. */
  #press(press: PointerEvent): void {
    const index = this.#indexIn(press);
    const option = this.options[index];
    const isGrip = press.pointerType === 'mouse' || targetOf(press).matches('.rich-drag-handle');
    if (!option || option.disabled || !isGrip || this.#host.isLocked()) return;
    dragFrom(press, () => {
      const lists = this.#host.dropLists();
      this.#active = index;
      if (!this.selection.has(option.value)) this.selection.only(option.value);
      return {
        move: (at) => {
          for (const list of lists) list.#showDrop(list.#dropIndexAt(at));
        },
        end: (isDropped) => {
          const to = lists.find(({ dropIndex }) => dropIndex !== undefined);
          if (isDropped && to && this.#element?.isConnected) this.#host.dropped(to, to.dropIndex ?? 0);
          if (to) to.#showDrop(undefined);
        },
      };
    });
  }

  #dropIndexAt({ under, y }: PointerAt): number | undefined {
    if (!contains(this.#element, under)) return undefined;
    const rows = [...(this.#element?.querySelectorAll<HTMLElement>('[role="option"]') ?? [])];
    const next = rows.find((row) => {
      const { top, height } = row.getBoundingClientRect();
      return row.style.position !== 'absolute' && y < top + height / 2;
    });
    return next ? Number(next.dataset.index) : this.options.length;
  }

  #showDrop(index: number | undefined): void {
    if (index !== this.dropIndex) this.#host.updateView();
    this.dropIndex = index;
  }
}
