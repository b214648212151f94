import { StatusBase } from '#cdk/status';
import { getQueue } from '../queue/index.ts';

export default class Status extends StatusBase {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isTimeout = false;

  protected get failureText(): string {
    return this.#isTimeout ? this.timeoutText : this.errorText;
  }

  protected override connected(): void {
    this.listen(document, 'queue-change', ({ detail }: CustomEvent) => {
      if (detail.name === getQueue(this.queue).name) this.#follow();
    });
    const { busy, failure } = getQueue(this.queue).state;
    if (busy || failure) this.#follow();
  }

  protected override disconnected(): void {
    this.#stopWaiting();
  }

  #follow(): void {
    const { busy, failure } = getQueue(this.queue).state;
    this.#isTimeout = failure?.reason === 'timeout';
    if (busy) {
      this.#timer ??= setTimeout(() => {
        this.state = 'busy';
      }, this.delay);
      return;
    }
    this.#stopWaiting();
    this.state = failure ? 'error' : 'idle';
    this.update();
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
