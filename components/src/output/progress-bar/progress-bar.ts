import { ProgressBarBase } from '#cdk/progress-bar';
import { localeOf } from '../../shared/locale-of.ts';
import { texts } from './texts.ts';

const SHORTEST_INTERVAL = 50;
const LONGEST_BACKOFF = 16;

export default class ProgressBar extends ProgressBarBase {
  protected readonly t = texts(this);
  #wasComplete: boolean | undefined;
  #polling: AbortController | undefined;

  /** From 0 to 1, or `undefined` while the amount is not known. */
  protected get fraction(): number | undefined {
    const { value, min, max } = this;
    if (value === undefined) return undefined;
    return value >= max ? 1 : value <= min ? 0 : (value - min) / (max - min) || 0;
  }

  protected get isWaiting(): boolean {
    return this.value !== undefined && this.value < this.min;
  }

  protected get isComplete(): boolean {
    return this.fraction === 1;
  }

  protected get hiddenLabel(): string | undefined {
    return this.label ? undefined : this.t('barLabel');
  }

  protected get text(): string | undefined {
    const { fraction } = this;
    if (this.hideValue) return undefined;
    if (this.valueText || fraction === undefined) return this.valueText;
    // Unfinished work never rounds up to 100%.
    const shown = fraction < 1 ? Math.min(fraction, 0.99) : 1;
    return shown.toLocaleString(localeOf(this, this.locale), { style: 'percent' });
  }

  protected override connected(): void {
    this.listen(document, 'visibilitychange', () => this.update());
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    const isWanted = this.enabled && !this.isComplete && !document.hidden;
    if (!isWanted || changed.has('url') || changed.has('interval')) this.#stop();
    if (isWanted && this.url && !this.#polling) void this.#poll(this.url);
    const isNews = this.isComplete && this.#wasComplete === false;
    this.#wasComplete = this.isComplete;
    if (isNews) this.emit('progress-complete');
  }

  protected override disconnected(): void {
    this.#stop();
  }

  #stop(): void {
    const polling = this.#polling;
    this.#polling = undefined;
    polling?.abort();
  }

  /** The wait starts when an answer has come, so a slow server is never asked twice at once. */
  async #poll(url: string): Promise<void> {
    this.#polling = new AbortController();
    const { signal } = this.#polling;
    // A bar without a URL never loads the Ajax code.
    const { fetchProgress } = await import('./fetch-progress.ts');
    for (let backoff = 1; !signal.aborted; ) {
      const { type } = await fetchProgress(this, url, this.queue, signal);
      backoff = type === 'failed' ? Math.min(backoff * 2, LONGEST_BACKOFF) : 1;
      const wait = Math.min(Math.max(this.interval, SHORTEST_INTERVAL) * backoff, 2 ** 31 - 1);
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}
