import { announce } from '../shared/announce.ts';
import { fillIn } from '../shared/fill-in.ts';
import { type Dragged, type Target, targets, targetsFor } from './targets.ts';
import type { texts } from './texts.ts';

type Translate = ReturnType<typeof texts>;

let current: Drag | undefined;

/** One drag, from picking up to dropping, whichever device makes it. There is one at a time. */
export class Drag {
  readonly dragged: Dragged;
  /** The target that it is at, which may reject it. */
  at: Target | undefined;
  readonly #t: Translate;
  readonly #lifetime = new AbortController();
  readonly #ended: (target: HTMLElement | undefined) => void;

  constructor(dragged: Dragged, t: Translate, ended: (target: HTMLElement | undefined) => void) {
    current?.cancel();
    current = this;
    this.dragged = dragged;
    this.#t = t;
    this.#ended = ended;
    this.#showTargets();
    this.#say(targetsFor(dragged).length ? 'startLabel' : 'noTargetLabel');
  }

  /** Aborted when the drag is over. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** The target that it is at, if that takes it. */
  get over(): Target | undefined {
    return this.at?.accepts(this.dragged) ? this.at : undefined;
  }

  /** What fills the holes of an indicator and of a target's message. */
  get values(): Record<string, unknown> {
    const { params, label, type, value } = this.dragged;
    const values = { ...params, label, type, value, target: this.at?.label() };
    return { ...values, message: fillIn(this.at?.messageFor?.(this.dragged) ?? '', values) };
  }

  /** Hears an event before the page does, until the drag is over. */
  listen<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
    window.addEventListener(type, listener, { capture: true, signal: this.signal });
  }

  moveTo(target: Target | undefined): void {
    if (target === this.at || this.signal.aborted) return;
    const left = this.at;
    this.at = target;
    this.#showTargets();
    left?.visit?.(this.dragged, false);
    target?.visit?.(this.dragged, true);
    if (!target || !this.over) return;
    const all = targetsFor(this.dragged);
    this.#say('overLabel', { position: all.indexOf(target) + 1, count: all.length }, this.values.message);
  }

  /** Drops on the target that it is over, if that still takes it. */
  drop(): void {
    if (!this.#stop()) return;
    const { at, over, dragged } = this;
    const values = { target: at?.label() };
    const isTaken = Boolean(over?.element.isConnected && over.receive(dragged));
    this.#say(isTaken ? 'dropLabel' : 'cancelLabel', values);
    at?.end?.(dragged, isTaken);
    this.#ended(isTaken ? over?.element : undefined);
  }

  /** It does nothing once the drag is over: the page may remove the source in answer to the drop. */
  cancel(): void {
    this.moveTo(undefined);
    this.drop();
  }

  #stop(): boolean {
    if (this.signal.aborted) return false;
    this.#lifetime.abort();
    current = undefined;
    for (const target of targets.values()) target.show('idle');
    return true;
  }

  #showTargets(): void {
    for (const target of targets.values()) {
      target.show(!target.accepts(this.dragged) ? 'rejecting' : target === this.at ? 'over' : 'accepting');
    }
  }

  #say(key: Parameters<Translate>[0], values = {}, more?: unknown): void {
    const text = this.#t(key, { label: this.dragged.label, target: this.at?.label(), ...values });
    announce(more ? `${text}. ${more}` : text);
  }
}
