import { handleKeys, type KeyActions, query } from '#cdk';
import { rovingKeys } from '../../shared/roving.ts';
import { keysBetween, Selection, withKeys } from '../../shared/selection.ts';
import { TypeAhead } from '../../shared/type-ahead.ts';
import type { Item } from './model.ts';
import { TreeDragging } from './tree-dragging.ts';

const idsOf = (items: Item[]): string[] => items.map(({ id }) => id);

/** On the layers of items and of dragging, this one has the focus, the keys and the selection. */
export default class Tree extends TreeDragging {
  /** The one item that Tab reaches. */
  protected tabStop: Item | undefined;
  /** The item that last had the focus, from the render in which it had it. */
  #visited: Item | undefined;
  /** The element of `tabStop`. */
  #stop: HTMLElement | undefined;
  #hadFocus = false;
  /** Whether the focus goes to `tabStop` after the next render. */
  #isFocusDue = false;
  /** Where the user is changing the selection. */
  #choosing: Item | undefined;
  readonly #typeAhead = new TypeAhead();
  readonly #selection = new Selection({
    between: (from, to) => this.#selectable(keysBetween(idsOf(this.visible), from, to)),
    changed: (selected) => {
      const { node } = this.#choosing as Item;
      const isAllowed = this.emit('select-request', { selected, node });
      if (isAllowed) this.selected = selected;
      else this.#selection.show(this.selectionMode, this.selected);
      if (isAllowed) this.emit('node-select', { selected, node });
    },
  });

  protected override willRender(): void {
    this.#hadFocus = this.isInDocument && this.matches(':focus-within');
    if (this.isStale) {
      this.arrange();
      this.#selection.show(this.selectionMode, this.selected);
      const selected = (): Item | undefined =>
        this.#selection.keys.size ? this.visible.find((item) => this.isSelected(item)) : undefined;
      this.tabStop = this.#nearestVisible(this.#visited) ?? selected() ?? this.visible[0];
    }
    const { visible } = this;
    this.near = this.cssHeight
      ? this.virtual.arrange(visible.length, this.tabStop?.index).map((index) => visible[index] as Item)
      : visible;
    this.isStale = false;
  }

  protected override rendered(): void {
    super.rendered();
    this.#markTabStop();
    const isFocusDue = this.#isFocusDue || (this.#hadFocus && !this.matches(':focus-within'));
    this.#isFocusDue = false;
    if (isFocusDue) this.#focusElement(this.tabStop);
  }

  #nearestVisible(item: Item | undefined): Item | undefined {
    return item && (this.visible.find(({ id }) => id === item.id) ?? this.#nearestVisible(item.parent));
  }

  protected isSelected({ id }: Item): boolean {
    return this.#selection.has(id);
  }

  protected selectedState(item: Item): boolean | undefined {
    return this.selectionMode === 'none' ? undefined : this.isSelected(item);
  }

  protected noteFocus(_event: Event, item: Item): void {
    this.#visited = item;
    this.tabStop = item;
    this.#markTabStop();
  }

  /** By hand, since a render for each move of the focus would make a big tree slow to walk. */
  #markTabStop(): void {
    const stop = this.elementOf(this.tabStop);
    if (this.#stop && this.#stop !== stop) this.#stop.tabIndex = -1;
    if (stop) stop.tabIndex = 0;
    this.#stop = stop;
  }

  protected clickHandle(event: MouseEvent, item: Item): void {
    if (!item.isBranch) return;
    event.preventDefault();
    this.setOpen([item], !item.isOpen);
  }

  protected clickNode(event: MouseEvent, item: Item): void {
    if (event.defaultPrevented) return;
    const isPlain = !event.shiftKey && !event.ctrlKey && !event.metaKey;
    const isToggling = this.toggleOnClick ? isPlain : event.detail === 2;
    if (isToggling || this.selectionMode === 'none') this.setOpen([item], !item.isOpen);
    if (event.detail === 2) return;
    if (!item.node.disabled || (event.shiftKey && this.#isMultiple)) this.#selectingAt(item).click(item.id, event);
  }

  protected pressKey(event: KeyboardEvent, item: Item): void {
    if (event.target !== event.currentTarget) return;
    const typeAhead = ({ key }: KeyboardEvent): void =>
      this.#focus(this.#typeAhead.find(key, this.visible, item, ({ node }) => node.label));
    const toggle = (): unknown => item.node.disabled || this.#selectingAt(item).toggle(item.id);
    handleKeys(event, {
      ...rovingKeys(this.visible, item, (next) => this.#focus(next), { wrap: false }),
      ...(this.cssHeight && this.#pageKeys(item)),
      ...(this.#isMultiple && this.#rangeKeys(item)),
      ArrowForward: () => (item.isOpen ? this.#focus(item.children?.[0]) : this.setOpen([item], true)),
      ArrowBack: () => (item.isOpen ? this.setOpen([item], false) : this.#focus(item.parent)),
      Enter: () => this.#activate(item),
      Space: () => (this.#typeAhead.isTyping ? typeAhead(event) : toggle()),
      '*': () => this.setOpen(item.parent?.children ?? this.roots, true),
      'Control+x': () => this.pickUp(event, item),
      'Meta+x': () => this.pickUp(event, item),
      Character: typeAhead,
    });
  }

  #pageKeys({ index }: Item): KeyActions {
    const { pageLength } = this.virtual;
    return {
      PageUp: () => this.#focus(this.visible[Math.max(0, index - pageLength)]),
      PageDown: () => this.#focus(this.visible[index + pageLength] ?? this.visible.at(-1)),
    };
  }

  #rangeKeys(item: Item): KeyActions {
    const extendTo = (index: number) => (): void => {
      const next = this.visible[index];
      if (!next) return;
      this.#focus(next);
      this.#selection.anchor ??= item.id;
      this.#selectingAt(next).extendTo(next.id);
    };
    const selectAll = (): void => this.#selectingAt(item).markAll(this.#selectable(idsOf(this.visible)), true);
    return {
      'Shift+ArrowDown': extendTo(item.index + 1),
      'Shift+ArrowUp': extendTo(item.index - 1),
      'Shift+Space': extendTo(item.index),
      'Control+Shift+Home': extendTo(0),
      'Control+Shift+End': extendTo(this.visible.length - 1),
      'Control+a': selectAll,
      'Meta+a': selectAll,
    };
  }

  get #isMultiple(): boolean {
    return this.selectionMode === 'multiple';
  }

  #focus(item: Item | undefined): void {
    if (!item || !this.cssHeight) {
      this.#focusElement(item);
      return;
    }
    this.#visited = this.tabStop = item;
    this.#isFocusDue = true;
    this.virtual.reveal(item.index);
    this.updateView();
  }

  #focusElement(item: Item | undefined): void {
    const element = this.elementOf(item);
    // Focus alone would jump to the middle of the view.
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Enter does what a click would: it follows a link in the node, or selects, or else opens. */
  #activate(item: Item): void {
    const link = query(this.elementOf(item), 'a[href]');
    if (link && !item.node.disabled) {
      link.click();
      return;
    }
    if (this.selectionMode === 'none' || this.toggleOnClick) this.setOpen([item], !item.isOpen);
    if (!item.node.disabled) this.#selectingAt(item).only(item.id);
  }

  #selectingAt(item: Item): Selection {
    this.#choosing = item;
    return this.#selection;
  }

  #selectable(ids: string[]): string[] {
    return withKeys(ids, idsOf(this.visible.filter(({ node }) => node.disabled)), false);
  }
}
