import { elementById, queryAll } from '#cdk';
import { ComponentControlBase } from '#cdk/component-control';
import { listenInside } from '../ajax/listen-inside.ts';
import { splitNames } from '../regions/rows.ts';

export default class ComponentControl extends ComponentControlBase {
  #listening: AbortController | undefined;

  protected override rendered(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    const signal = AbortSignal.any([this.signal, this.#listening.signal]);
    for (const type of splitNames(this.event)) listenInside(this, type, (event) => this.#operate(event), signal);
  }

  #operate(event: Event): void {
    if (this.disabled || !this.operation) return;
    const targets = [
      ...splitNames(this.for).map((id) => elementById(this, id) ?? id),
      ...(this.selector ? queryAll(document.body, this.selector) : []),
    ];
    const args = [...(this.args ?? []), ...(this.passDetail ? [(event as CustomEvent).detail] : [])];
    for (const target of new Set(targets)) {
      const method: unknown = typeof target === 'string' ? undefined : Reflect.get(target, this.operation);
      if (typeof method === 'function') method.apply(target, args);
      else
        console.warn(
          `<${this.localName}> found no method "${this.operation}" on`,
          typeof target === 'string' ? `#${target}` : target,
        );
    }
  }
}
