import { TabBase } from '#cdk/tab';
import { LazyBody } from '../switching/lazy-body.ts';
import { watchHidden } from '../switching/watch-hidden.ts';
import { texts } from './texts.ts';

export default class Tab extends TabBase {
  /** @internal */
  readonly body: LazyBody = new LazyBody(this);
  protected readonly t = texts(this);

  protected override connected(): void {
    watchHidden(this, () => this.update(), this.signal);
  }

  protected override willRender(): void {
    this.owner('tab-panel')?.update();
  }

  protected retry(): void {
    this.body.retry();
  }
}
