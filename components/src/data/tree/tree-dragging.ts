import { carry } from '../../drag/carry.ts';
import { Drag } from '../../drag/drag.ts';
import { followPointer } from '../../drag/follow-pointer.ts';
import { type Dragged, detailOf, isAmong, type Target, targets } from '../../drag/targets.ts';
import { texts } from '../../drag/texts.ts';
import { prepareAnnouncements } from '../../shared/announce.ts';
import { templateIn } from '../../shared/fill-template.ts';
import { passedBy } from '../../shared/passed-by.ts';
import { dragFrom } from '../../shared/pointer-drag.ts';
import type { Item } from './model.ts';
import { TreeItems } from './tree-items.ts';

/** A closed branch opens once a drag has rested on it for this long. */
const OPEN_DELAY_MS = 700;

/** Nodes as drag sources and as drop targets, among the page's others. */
export class TreeDragging extends TreeItems {
  readonly #dragTexts = texts(this);
  /** The items that take drops, by their elements. */
  #takers = new Map<HTMLElement, Item>();
  #drag: { drag: Drag; item: Item } | undefined;
  #opening: ReturnType<typeof setTimeout> | undefined;

  protected dragTypeOf({ node }: Item): string | undefined {
    const type = this.settingOf(node, 'dragType') ?? this.dragType;
    return type === false || node.disabled ? undefined : type;
  }

  #acceptOf({ node }: Item): string | undefined {
    const accept = this.settingOf(node, 'accept') ?? this.accept;
    return accept === false || node.disabled ? undefined : accept;
  }

  protected isDraggable(item: Item): boolean {
    return this.dragTypeOf(item) !== undefined;
  }

  protected get hasDraggable(): boolean {
    return this.near.some((item) => this.isDraggable(item)) || Boolean(this.#drag);
  }

  protected override rendered(): void {
    super.rendered();
    const takers = new Map(this.near.filter((item) => this.#acceptOf(item) !== undefined).map((one) => [one.id, one]));
    const elements = takers.size ? this.ref('tree')?.querySelectorAll<HTMLElement>('.rich-tree-node') : undefined;
    const own = [...(elements ?? [])].filter(({ dataset }) => takers.has(dataset.key ?? ''));
    this.#offer(new Map(own.map((element) => [element, takers.get(element.dataset.key ?? '') as Item])));
    if (this.hasDraggable) prepareAnnouncements();
  }

  protected override disconnected(): void {
    super.disconnected();
    this.#drag?.drag.cancel();
    this.#offer(new Map());
  }

  #offer(takers: Map<HTMLElement, Item>): void {
    for (const element of this.#takers.keys()) if (!takers.has(element)) targets.delete(element);
    for (const element of takers.keys()) if (!targets.has(element)) targets.set(element, this.#targetFor(element));
    this.#takers = takers;
  }

  #targetFor(element: HTMLElement): Target {
    const item = (): Item | undefined => this.#takers.get(element);
    const accepts = (dragged: Dragged): boolean => {
      const here = item();
      // Not on itself, nor on what is inside it.
      for (let at = here; at && dragged.source === this; at = at.parent) if (at.id === dragged.value) return false;
      return Boolean(here && isAmong(dragged.type, this.#acceptOf(here) ?? ''));
    };
    return {
      element,
      label: () => item()?.node.label,
      accepts,
      show: (state) => {
        if (state === 'over') element.dataset.drop = state;
        else delete element.dataset.drop;
        if (state === 'idle') clearTimeout(this.#opening);
      },
      visit: (dragged, isHere) => {
        clearTimeout(this.#opening);
        const open = (): void => this.setOpen([item() ?? []].flat(), true);
        if (isHere && accepts(dragged)) this.#opening = setTimeout(open, OPEN_DELAY_MS);
      },
      receive: (dragged) => {
        const own = dragged.source === this ? this.#drag?.item.node : undefined;
        return this.emit('node-drop', { ...detailOf(dragged), node: (item() as Item).node, dragged: own });
      },
    };
  }

  protected pressNode(event: PointerEvent, item: Item): void {
    const path = passedBy(event);
    // A finger on the label scrolls.
    const isGrip = event.pointerType === 'mouse' || path[0]?.matches('.rich-drag-handle');
    if (!isGrip || !this.isDraggable(item) || path.some((at) => at.matches('input, textarea, select'))) return;
    dragFrom(event, () => {
      const indicator = this.ref('indicator');
      const drag = indicator && this.#start(item);
      return drag && followPointer(drag, indicator, templateIn(this.slotted('indicator')));
    });
  }

  /** The browser's own dragging of a link or an image would take the pointer away. */
  protected keepPointer(event: DragEvent, item: Item): void {
    if (this.isDraggable(item)) event.preventDefault();
  }

  protected pickUp(event: Event, item: Item): boolean {
    const drag = this.#start(item);
    if (drag) event.preventDefault();
    if (drag) carry(drag);
    return Boolean(drag);
  }

  #start(item: Item): Drag | undefined {
    const [type, element, { id, node }] = [this.dragTypeOf(item), this.elementOf(item), item];
    if (type === undefined || !element || !this.emit('drag-start', { node })) return undefined;
    prepareAnnouncements(this);
    const params = { ...(node.data as object), ...node };
    const dragged = { source: this, element, type, value: id, label: node.label, params };
    const drag = new Drag(dragged, this.#dragTexts, (target) => {
      this.#drag = undefined;
      delete element.dataset.dragged;
      this.emit('drag-end', { node, target });
    });
    element.dataset.dragged = '';
    this.#drag = { drag, item };
    return drag;
  }
}
