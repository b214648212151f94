import { AjaxQueueBase } from '#cdk/ajax-queue';
import { getQueue, type Queue, type QueueSettings } from '../queue/index.ts';

export default class AjaxQueue extends AjaxQueueBase {
  #applied: { queue: Queue; settings: QueueSettings } | undefined;

  /** Cancels every request in the queue. */
  clear(): void {
    getQueue(this.name).clear();
  }

  protected override rendered(): void {
    this.#withdraw();
    const [queue, settings] = [getQueue(this.name), { requestDelay: this.requestDelay, timeout: this.timeout }];
    queue.settings = settings;
    this.#applied = { queue, settings };
  }

  protected override disconnected(): void {
    this.#withdraw();
  }

  #withdraw(): void {
    const { queue, settings } = this.#applied ?? {};
    if (queue && queue.settings === settings) queue.settings = {};
  }
}
