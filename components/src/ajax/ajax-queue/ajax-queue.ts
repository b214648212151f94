import { closest } from '#cdk';
import { AjaxQueueBase } from '#cdk/ajax-queue';
import { giveSettings } from '../queue/form-settings.ts';
import { getQueue, type QueueSettings } from '../queue/index.ts';

export default class AjaxQueue extends AjaxQueueBase {
  #withdraw: (() => void) | undefined;

  /** Cancels every request in the queue. */
  clear(): void {
    getQueue(this.name).clear();
  }

  protected override rendered(): void {
    this.#withdraw?.();
    const settings = { requestDelay: this.requestDelay, timeout: this.timeout, keepStale: this.keepStale };
    const form = this.name === 'default' && !this.hasAttribute('name') && closest<HTMLFormElement>(this, 'form');
    this.#withdraw = form ? giveSettings(form, settings) : this.#configure(settings);
  }

  protected override disconnected(): void {
    this.#withdraw?.();
  }

  #configure(settings: QueueSettings): () => void {
    const queue = getQueue(this.name);
    queue.settings = settings;
    return () => {
      if (queue.settings === settings) queue.settings = {};
    };
  }
}
