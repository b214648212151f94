import { fillIn } from '../../shared/fill-in.ts';
import { announce } from '../announce.ts';
import { type Dragged, type Target, targets, targetsFor } from '../targets.ts';

type Labels = Record<'startLabel' | 'overLabel' | 'dropLabel' | 'cancelLabel' | 'noTargetLabel', string>;

let current: Drag | undefined;

/** One drag, from picking up to dropping, whichever device makes it. There is one at a time. */
export class Drag {
  readonly source: Dragged & Labels;
  over: Target | undefined;
  readonly #lifetime = new AbortController();
  readonly #ended: (target: HTMLElement | undefined) => void;

  constructor(source: Dragged & Labels, ended: (target: HTMLElement | undefined) => void) {
    current?.cancel();
    current = this;
    this.source = source;
    this.#ended = ended;
    this.#showTargets();
    this.#say(targetsFor(source).length ? source.startLabel : source.noTargetLabel);
  }

  /** Aborted when the drag is over. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Hears an event before the page does, until the drag is over. */
  listen<Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void): void {
    window.addEventListener(type, listener, { capture: true, signal: this.signal });
  }

  moveTo(target: Target | undefined): void {
    if (target === this.over) return;
    this.over = target;
    this.#showTargets();
    if (!target) return;
    const all = targetsFor(this.source);
    this.#say(this.source.overLabel, { position: all.indexOf(target) + 1, count: all.length });
  }

  /** Drops on the target that it is over, if that still takes it. */
  drop(): void {
    if (!this.#stop()) return;
    const { over, source } = this;
    const isTaken = over?.element.isConnected && over.accepts(source) && over.receive(source);
    this.#say(isTaken ? source.dropLabel : source.cancelLabel);
    this.#ended(isTaken ? over.element : undefined);
  }

  cancel(): void {
    // The page may remove the source in answer to the drop.
    if (this.signal.aborted) return;
    this.over = undefined;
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
      target.show(target === this.over ? 'over' : target.accepts(this.source) ? 'accepting' : 'rejecting');
    }
  }

  #say(pattern: string, values = {}): void {
    announce(fillIn(pattern, { label: this.source.label, target: this.over?.element.label, ...values }));
  }
}
