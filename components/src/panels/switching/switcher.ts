import type { Component } from '#cdk';
import { fillInUrl } from '../../shared/fill-in-url.ts';
import type { LazyBody } from './lazy-body.ts';

export type SwitchType = 'client' | 'ajax' | 'server';

interface Source {
  switchType: SwitchType | undefined;
  href: string | undefined;
}

type Item = HTMLElement & Source & Pick<Component, 'updateComplete'> & { body: LazyBody };

/** How an item is shown, and from where. What the item says outranks what its panel says. */
export function routeOf(
  item: Source,
  panel: Source | undefined,
  holes: Record<string, unknown>,
): { type: SwitchType; url: string } {
  return {
    type: item.switchType ?? panel?.switchType ?? 'client',
    url: fillInUrl(item.href ?? panel?.href ?? '', holes),
  };
}

/** Asks an item whether it may be left. */
export const mayLeave = (item: Element | undefined): boolean =>
  item?.dispatchEvent(new CustomEvent('leave', { cancelable: true })) ?? true;

/** Follows which item of a panel is shown: fetches its body, and tells it that it has been entered. */
export class Switcher {
  readonly #panel: Source & { queue: string | undefined };
  #shown: Item | undefined;
  #hasStarted = false;

  constructor(panel: Source & { queue: string | undefined }) {
    this.#panel = panel;
  }

  /** Call it from `rendered`. Gives whether the item has changed since the render before. */
  follow(item: Item | undefined, value: string): boolean {
    const [previous, isChange] = [this.#shown, this.#hasStarted];
    this.#shown = item;
    this.#hasStarted = true;
    if (item === previous) return false;
    previous?.body.abort();
    void item?.updateComplete.then(() => {
      if (this.#shown !== item) return;
      const { type, url } = routeOf(item, this.#panel, { value });
      if (type === 'ajax' && (isChange || item.body.isEmpty)) void item.body.load(url, this.#panel.queue);
      if (isChange) item.dispatchEvent(new CustomEvent('enter'));
    });
    return isChange;
  }
}
