import { PollBase } from '#cdk/poll';
import { type Action, sendAction, splitNames } from '../regions/send-action.ts';
import { texts } from './texts.ts';

const SHORTEST_INTERVAL = 50;
const LONGEST_BACKOFF = 16;

export default class Poll extends PollBase {
  protected readonly t = texts(this);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #request: AbortController | undefined;
  #backoff = 1;

  get #isRunning(): boolean {
    return this.isConnected && !this.disabled && !this.paused && !document.hidden;
  }

  protected togglePause(): void {
    this.paused = !this.paused;
    this.emit('pause-change', { paused: this.paused });
  }

  protected override connected(): void {
    this.listen(document, 'visibilitychange', () => this.#schedule(0));
  }

  protected override rendered(changed: ReadonlyMap<string, unknown>): void {
    if (!this.#timer || ['interval', 'disabled', 'paused'].some((name) => changed.has(name))) this.#schedule();
  }

  protected override disconnected(): void {
    this.#schedule();
  }

  /** The wait starts when a reply has come, so a slow server is never asked twice at once. */
  #schedule(wait = Math.max(this.interval, SHORTEST_INTERVAL) * this.#backoff): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#isRunning) this.#request?.abort();
    else if (!this.#request) this.#timer = setTimeout(() => this.#ask(), Math.min(wait, 2 ** 31 - 1));
  }

  async #ask(): Promise<void> {
    this.#request = new AbortController();
    const request: Action = {
      url: this.action || location.href,
      headers: {},
      regions: splitNames(this.regions),
      queue: this.queue,
      timeout: this.timeout,
      requestDelay: 0,
      background: true,
      source: this,
      signal: this.#request.signal,
    };
    if (this.emit('request-prepare', { request })) {
      const { type } = await sendAction(request);
      this.#backoff = type === 'failed' ? Math.min(this.#backoff * 2, LONGEST_BACKOFF) : 1;
    }
    this.#request = undefined;
    this.#schedule();
  }
}
