import { handleKeys, type KeyActions } from '#cdk';
import { TreeBase } from '#cdk/tree';
import { rovingKeys } from '../../shared/roving.ts';
import { TypeAhead } from '../../shared/type-ahead.ts';
import { keysBetween, withKeys } from '../selection.ts';
import { LazyChildren } from './lazy-children.ts';
import type { Item, TreeNode } from './model.ts';

const flatten = (items: Item[]): Item[] => items.flatMap((item) => [item, ...flatten(item.children)]);
const idsOf = (items: Item[]): string[] => items.map(({ id }) => id);

export default class Tree extends TreeBase {
  protected roots: Item[] = [];
  /** The one item that Tab reaches. */
  protected tabStop: Item | undefined;
  #visible: Item[] = [];
  /** The item that last had the focus, from the render in which it had it. */
  #visited: Item | undefined;
  /** Where a selection with Shift starts. */
  #anchor: string | undefined;
  /** The element of `tabStop`. */
  #stop: HTMLElement | null | undefined;
  #isInDocument = false;
  #hadFocus = false;
  readonly #typeAhead = new TypeAhead();
  readonly #lazy = new LazyChildren({
    loaded: () => this.update(),
    failed: (node, error) => {
      this.expanded = withKeys(this.expanded, [String(node.id)], false);
      this.emit('load-error', { node, error });
    },
  });

  /** Forgets what the loader gave for one node, or for all, and asks again for those that are open. */
  refresh(id?: string | number): void {
    this.#lazy.forget((loaded) => id === undefined || loaded === String(id));
    this.update();
  }

  protected override connected(): void {
    this.#isInDocument = true;
  }

  protected override disconnected(): void {
    this.#isInDocument = false;
    this.#lazy.forget((_, status) => status === 'loading');
  }

  protected override willRender(): void {
    this.#hadFocus = this.#isInDocument && this.matches(':focus-within');
    this.roots = this.#arrange();
    this.#visible = flatten(this.roots);
    this.tabStop =
      this.#nearestVisible(this.#visited) ?? this.#visible.find((item) => item.isSelected) ?? this.#visible[0];
  }

  protected override rendered(): void {
    this.#markTabStop();
    if (this.#hadFocus && !this.matches(':focus-within')) this.#focus(this.tabStop);
  }

  #arrange(): Item[] {
    const [expanded, selected] = [new Set(this.expanded.map(String)), new Set(this.selected.map(String))];
    const itemOf = (node: TreeNode, parent?: Item): Item => {
      const id = String(node.id);
      const children = node.children?.length ? node.children : this.#loadedChildren(node, expanded.has(id));
      const isBranch = children ? children.length > 0 : Boolean(node.lazy);
      const isOpen = isBranch && expanded.has(id);
      const isSelected = this.selectionMode !== 'none' && selected.has(id);
      const item: Item = {
        id,
        node,
        parent,
        isBranch,
        isOpen,
        isSelected,
        status: this.#lazy.of(id)?.status,
        children: [],
      };
      if (isOpen && children) item.children = children.map((child) => itemOf(child, item));
      return item;
    };
    return this.nodes.map((node) => itemOf(node));
  }

  #loadedChildren(node: TreeNode, isWanted: boolean): TreeNode[] | undefined {
    const load = this.#lazy.of(String(node.id));
    const isMissing = node.lazy && (!load || load.status === 'failed');
    if (isWanted && isMissing && this.loader && this.#isInDocument) void this.#lazy.load(this.loader, node);
    return load?.children;
  }

  #nearestVisible(item: Item | undefined): Item | undefined {
    return item && (this.#visible.find(({ id }) => id === item.id) ?? this.#nearestVisible(item.parent));
  }

  protected idOf({ id }: Item): string {
    return `${this.uid}-${encodeURIComponent(id)}`;
  }

  protected selectedState({ isSelected }: Item): boolean | undefined {
    return this.selectionMode === 'none' ? undefined : isSelected;
  }

  protected noteFocus(_event: Event, item: Item): void {
    this.#visited = item;
    this.tabStop = item;
    this.#markTabStop();
  }

  /** By hand, since a render for each move of the focus would make a big tree slow to walk. */
  #markTabStop(): void {
    const stop = this.tabStop && this.#elementOf(this.tabStop);
    if (this.#stop && this.#stop !== stop) this.#stop.tabIndex = -1;
    if (stop) stop.tabIndex = 0;
    this.#stop = stop;
  }

  protected clickHandle(event: MouseEvent, item: Item): void {
    if (!item.isBranch) return;
    event.preventDefault();
    this.#setOpen([item], !item.isOpen);
  }

  protected clickNode(event: MouseEvent, item: Item): void {
    if (event.defaultPrevented) return;
    if (this.selectionMode === 'none' || event.detail === 2) this.#setOpen([item], !item.isOpen);
    else if (event.shiftKey && this.#isMultiple) this.#selectRange(this.#anchor, item);
    else this.#choose(item, event.ctrlKey || event.metaKey || (event as PointerEvent).pointerType === 'touch');
  }

  protected pressKey(event: KeyboardEvent, item: Item): void {
    if (event.target !== event.currentTarget) return;
    const typeAhead = ({ key }: KeyboardEvent): void =>
      this.#focus(this.#typeAhead.find(key, this.#visible, item, ({ node }) => node.label));
    handleKeys(event, {
      ...rovingKeys(this.#visible, item, (next) => this.#focus(next), { wrap: false }),
      ...(this.#isMultiple && this.#rangeKeys(item)),
      ArrowForward: () => (item.isOpen ? this.#focus(item.children[0]) : this.#setOpen([item], true)),
      ArrowBack: () => (item.isOpen ? this.#setOpen([item], false) : this.#focus(item.parent)),
      Enter: () => this.#activate(item),
      Space: () => (this.#typeAhead.isTyping ? typeAhead(event) : this.#choose(item, true)),
      '*': () => this.#setOpen(item.parent?.children ?? this.roots, true),
      Character: typeAhead,
    });
  }

  #rangeKeys(item: Item): KeyActions {
    const extendTo = (index: number) => (): void => {
      const next = this.#visible[index];
      if (!next) return;
      this.#focus(next);
      this.#anchor ??= item.id;
      this.#selectRange(this.#anchor, next);
    };
    const index = this.#visible.indexOf(item);
    const selectAll = (): void =>
      this.#select(withKeys(this.selected, this.#selectable(idsOf(this.#visible)), true), item);
    return {
      'Shift+ArrowDown': extendTo(index + 1),
      'Shift+ArrowUp': extendTo(index - 1),
      'Shift+Space': extendTo(index),
      'Control+Shift+Home': extendTo(0),
      'Control+Shift+End': extendTo(this.#visible.length - 1),
      'Control+a': selectAll,
      'Meta+a': selectAll,
    };
  }

  get #isMultiple(): boolean {
    return this.selectionMode === 'multiple';
  }

  #elementOf(item: Item): HTMLElement | null {
    return this.querySelector(`#${CSS.escape(this.idOf(item))}`);
  }

  #focus(item: Item | undefined): void {
    const element = item && this.#elementOf(item);
    // Focus alone would jump to the middle of the view.
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Enter does what a click would: it follows a link in the node, or selects, or else opens. */
  #activate(item: Item): void {
    const link = this.#elementOf(item)?.querySelector<HTMLElement>('a[href]');
    if (link && !item.node.disabled) link.click();
    else if (this.selectionMode === 'none') this.#setOpen([item], !item.isOpen);
    else this.#choose(item, false);
  }

  #setOpen(items: Item[], open: boolean): void {
    const changing = items.filter((item) => item.isBranch && item.isOpen !== open);
    if (changing.length) this.expanded = withKeys(this.expanded, idsOf(changing), open);
    for (const { node } of changing) this.emit('toggle', { open, node });
  }

  #choose(item: Item, isAdding: boolean): void {
    if (this.selectionMode === 'none' || item.node.disabled) return;
    this.#anchor = item.id;
    this.#select(isAdding && this.#isMultiple ? withKeys(this.selected, [item.id], !item.isSelected) : [item.id], item);
  }

  #selectRange(from: string | undefined, to: Item): void {
    this.#select(this.#selectable(keysBetween(idsOf(this.#visible), from, to.id)), to);
  }

  #selectable(ids: string[]): string[] {
    return withKeys(ids, idsOf(this.#visible.filter(({ node }) => node.disabled)), false);
  }

  #select(selected: string[], { node }: Item): void {
    if (JSON.stringify(selected) === JSON.stringify(this.selected)) return;
    this.selected = selected;
    this.emit('node-select', { selected, node });
  }
}
