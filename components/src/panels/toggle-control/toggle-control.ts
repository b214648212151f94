import { closest, elementById, targetOf } from '#cdk';
import { ToggleControlBase } from '#cdk/toggle-control';
import { Listeners } from '../../shared/listeners.ts';
import { liveControls } from './live-controls.ts';
import { texts } from './texts.ts';

interface Way {
  isOpen: boolean;
  href?: string | undefined;
}

type Panel = HTMLElement & { switchTo?(target: string): boolean; wayTo?(target: string): Way };

const WORDS: Record<string, 'firstLabel' | 'previousLabel' | 'nextLabel' | 'lastLabel' | undefined> = {
  '@first': 'firstLabel',
  '@prev': 'previousLabel',
  '@previous': 'previousLabel',
  '@next': 'nextLabel',
  '@cycle': 'nextLabel',
  '@last': 'lastLabel',
};

export default class ToggleControl extends ToggleControlBase {
  protected readonly t = texts(this);
  readonly #listeners = new Listeners();

  get #panel(): Panel | undefined {
    const around = this.owner<Panel>('toggle-panel');
    if (!this.for || around?.id === this.for) return around;
    return (this.isConnected && elementById(this, this.for)) || undefined;
  }

  get #target(): string {
    return this.targetItem ?? '@cycle';
  }

  protected get way(): Way {
    return this.disabled ? { isOpen: false } : (this.#panel?.wayTo?.(this.#target) ?? { isOpen: true });
  }

  protected get text(): string {
    const word = this.#target.startsWith('@') ? WORDS[this.#target] : undefined;
    return this.label ?? (word ? this.t(word) : this.#target);
  }

  protected override connected(): void {
    liveControls.add(this);
  }

  protected override rendered(): void {
    const signal = this.#listeners.renew(this.signal);
    this.listen(this, this.event, this.#switch, { signal, capture: true });
  }

  protected override disconnected(): void {
    liveControls.delete(this);
  }

  #switch(event: Event): void {
    // A plain button in a form would submit it, and a link would leave before the panel has had its say.
    if (event.type === 'click' && closest(targetOf(event), 'a, button')) event.preventDefault();
    if (this.disabled) return;
    const panel = this.#panel;
    if (panel?.switchTo) panel.switchTo(this.#target);
    else
      console.error(
        `${this.localName} has no panel to switch. Put it in a toggle panel, or give the id of one in "for".`,
      );
  }
}
