import { TogglePanelItemBase } from '#cdk/toggle-panel-item';
import { LazyBody } from '../switching/lazy-body.ts';
import { watchHidden } from '../switching/watch-hidden.ts';
import { texts } from './texts.ts';

export default class TogglePanelItem extends TogglePanelItemBase {
  /** @internal */
  readonly body: LazyBody = new LazyBody(this);
  protected readonly t = texts(this);
  /** @internal What a wizard calls it. */
  stepName: string | undefined;

  /** Focuses a wizard's step as a whole, so that it is read from its start. */
  override focus(options?: FocusOptions): void {
    this.ref('content')?.focus(options);
  }

  protected override connected(): void {
    watchHidden(this, () => this.update(), this.signal);
  }

  protected override willRender(): void {
    this.owner('toggle-panel')?.update();
  }

  protected retry(): void {
    this.body.retry();
  }
}
