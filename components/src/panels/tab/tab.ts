import { TabBase } from '#cdk/tab';

export default class Tab extends TabBase {
  readonly #tellPanel = (): void => this.owner('tab-panel')?.update();
  #observer: MutationObserver | undefined;

  protected override connected(): void {
    this.#observer = new MutationObserver(this.#tellPanel);
    this.#observer.observe(this, { attributeFilter: ['hidden'] });
  }

  protected override willRender(): void {
    this.#tellPanel();
  }

  protected override disconnected(): void {
    this.#observer?.disconnect();
  }
}
