import { PushBase } from '#cdk/push';
import { sendAction, splitNames } from '../regions/send-action.ts';
import { type PushMessage, subscribe } from './connection.ts';

export default class Push extends PushBase {
  #subscription: AbortController | undefined;
  #isRefreshing = false;
  #isOutdated = false;

  protected override rendered(): void {
    this.#subscription?.abort();
    this.#subscription = new AbortController();
    if (this.disabled || !this.topic) return;
    const subscriber = {
      address: this.subtopic ? `${this.topic}/${this.subtopic}` : this.topic,
      onMessage: (message: PushMessage) => this.emit('dataavailable', message) && this.regions && this.#refresh(),
      onError: (willRetry: boolean) => this.emit('push-error', { willRetry }),
    };
    subscribe(this.url, subscriber, AbortSignal.any([this.signal, this.#subscription.signal]));
  }

  /** One at a time, and once more for all that came meanwhile: a steady stream would leave every reply stale. */
  async #refresh(): Promise<void> {
    this.#isOutdated = true;
    if (this.#isRefreshing) return;
    this.#isRefreshing = true;
    while (this.#isOutdated && this.isConnected) {
      this.#isOutdated = false;
      const [url, regions] = [this.action || location.href, splitNames(this.regions)];
      await sendAction({ url, regions, queue: this.queue, requestDelay: 0, background: true, source: this });
    }
    this.#isRefreshing = false;
  }
}
