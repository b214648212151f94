import { DragSourceBase } from '#cdk/drag-source';
import { fillIn } from '../../shared/fill-in.ts';
import { announce, prepareAnnouncements } from '../announce.ts';
import { targetsFor } from '../targets.ts';
import { carry } from './carry.ts';
import { Drag } from './drag.ts';
import { followPointer, whenPressMoves } from './follow-pointer.ts';

export default class DragSource extends DragSourceBase {
  protected state = this.reactive({ isDragging: false });
  #drag: Drag | undefined;

  protected get handleName(): string {
    return fillIn(this.handleLabel, { label: this.label });
  }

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
    const pressed = event.target as Element;
    // A finger on the content scrolls the page.
    const isGrip = event.pointerType === 'mouse' || pressed === this.ref('handle');
    if (this.disabled || this.#drag || event.button || !event.isPrimary || !isGrip) return;
    if (pressed.closest('input, textarea, select, [contenteditable]')) return;
    if (pressed.closest('.rich-drag-source') !== event.currentTarget) return;
    whenPressMoves(event, (move) => {
      const indicator = this.ref('indicator');
      const drag = indicator?.isConnected && this.#start();
      if (drag) followPointer(drag, move, indicator);
    });
  }

  /** The browser's own dragging of a link or an image would take the pointer away. */
  protected keepPointer(event: DragEvent): void {
    if (!this.disabled) event.preventDefault();
  }

  protected pickUp(): void {
    this.prepare();
    if (!targetsFor(this).length) {
      announce(fillIn(this.noTargetLabel, { label: this.label }));
      return;
    }
    const drag = this.#start();
    if (drag) carry(drag);
  }

  #start(): Drag | undefined {
    if (!this.emit('drag-start')) return undefined;
    this.prepare();
    const hadFocus = this.matches(':focus-within');
    this.state.isDragging = true;
    this.#drag = new Drag(this, (target) => {
      this.#drag = undefined;
      this.state.isDragging = false;
      this.emit('drag-end', { target });
      if (hadFocus && target) requestAnimationFrame(() => this.#recoverFocus(target));
    });
    return this.#drag;
  }

  /** The page may have moved or removed this element in answer to the drop. */
  #recoverFocus(target: HTMLElement): void {
    if (document.activeElement !== document.body) return;
    (this.isConnected ? this.ref('handle') : target.querySelector<HTMLElement>('.rich-drop-target'))?.focus({
      preventScroll: true,
    });
  }
}
