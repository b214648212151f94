import { activeElement, closest, elementById, query } from '#cdk';
import { DragSourceBase } from '#cdk/drag-source';
import { announce, prepareAnnouncements } from '../../shared/announce.ts';
import { templateIn } from '../../shared/fill-template.ts';
import { passedBy } from '../../shared/passed-by.ts';
import { dragFrom } from '../../shared/pointer-drag.ts';
import { carry } from '../carry.ts';
import { Drag } from '../drag.ts';
import { followPointer } from '../follow-pointer.ts';
import { type Dragged, targetsFor } from '../targets.ts';
import { texts } from '../texts.ts';

export default class DragSource extends DragSourceBase {
  protected readonly t = texts(this);
  protected state = this.reactive({ isDragging: false });
  #drag: Drag | undefined;

  protected override connected(): void {
    prepareAnnouncements();
  }

  protected override willRender(): void {
    if (this.disabled) this.#drag?.cancel();
  }

  protected override disconnected(): void {
    this.#drag?.cancel();
  }

  protected prepare(): void {
    prepareAnnouncements(this);
  }

  protected press(event: PointerEvent): void {
    const path = passedBy(event);
    // A finger on the content scrolls the page.
    const isGrip = event.pointerType === 'mouse' || path[0] === this.ref('handle');
    if (this.disabled || this.#drag || !isGrip) return;
    if (path.some((at) => at.matches('input, textarea, select, [contenteditable], .rich-drag-source'))) return;
    dragFrom(event, () => {
      const indicator = this.ref('indicator');
      const drag = indicator?.isConnected && this.#start();
      return drag ? followPointer(drag, indicator, this.#template) : undefined;
    });
  }

  get #template(): HTMLTemplateElement | undefined {
    const named = this.indicator ? elementById(this, this.indicator) : null;
    const template = templateIn([...this.slotted('indicator'), ...(named ? [named] : [])]);
    if (this.indicator && !template) console.warn(`The indicator "${this.indicator}" is not the id of a <template>.`);
    return template;
  }

  /** The browser's own dragging of a link or an image would take the pointer away. */
  protected keepPointer(event: DragEvent): void {
    if (!this.disabled) event.preventDefault();
  }

  protected pickUp(): void {
    this.prepare();
    if (!targetsFor(this.#dragged).length) {
      announce(this.t('noTargetLabel', { label: this.label }));
      return;
    }
    const drag = this.#start();
    if (drag) carry(drag);
  }

  get #dragged(): Dragged {
    const { type, value, label = '', params } = this;
    return { source: this, element: this, type, value, label, params };
  }

  #start(): Drag | undefined {
    if (!this.emit('drag-start')) return undefined;
    this.prepare();
    const hadFocus = this.matches(':focus-within');
    this.state.isDragging = true;
    this.#drag = new Drag(this.#dragged, this.t, (target) => {
      this.#drag = undefined;
      this.state.isDragging = false;
      this.emit('drag-end', { target });
      if (hadFocus && target) requestAnimationFrame(() => this.#recoverFocus(target));
    });
    return this.#drag;
  }

  /** The page may have moved or removed this element in answer to the drop. */
  #recoverFocus(target: HTMLElement): void {
    if (activeElement() !== document.body) return;
    const place = query(target, '.rich-drop-target') ?? closest(target, '[tabindex]');
    (this.isConnected ? this.ref('handle') : place)?.focus({ preventScroll: true });
  }
}
