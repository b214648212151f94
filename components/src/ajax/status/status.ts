import { contains, elementById } from '#cdk';
import { StatusBase } from '#cdk/status';
import { getQueue, type Outcome, type QueueRequest, type QueueState } from '../queue/index.ts';
import { texts } from './texts.ts';

type Work = Pick<QueueState, 'busy' | 'failure'>;

export default class Status extends StatusBase {
  protected readonly t = texts(this);
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isTimeout = false;
  #isBusy = false;
  /** With `for`, the requests that it follows. */
  readonly #pending = new Set<QueueRequest>();

  protected get failureText(): string {
    return this.t(this.#isTimeout ? 'timeoutText' : 'errorText');
  }

  protected override connected(): void {
    this.listen(document, 'queue-change', ({ detail }: CustomEvent<QueueState>) => {
      if (!this.for && detail.name === getQueue(this.queue).name) this.#follow(detail);
    });
    this.listen(document, 'request-enqueue', ({ detail: { request } }: CustomEvent<{ request: QueueRequest }>) => {
      if (request.background || !this.#isFollowed(request.source)) return;
      this.#pending.add(request);
      this.#follow({ busy: true });
    });
    this.listen(document, 'request-end', ({ detail }: CustomEvent<{ request: QueueRequest; outcome: Outcome }>) => {
      if (!this.#pending.delete(detail.request)) return;
      this.#follow({
        busy: this.#pending.size > 0,
        failure: detail.outcome.type === 'failed' ? detail.outcome.failure : undefined,
      });
    });
    const { busy, failure } = getQueue(this.queue).state;
    if (!this.for && (busy || failure)) this.#follow({ busy, failure });
  }

  protected override disconnected(): void {
    this.#stopWaiting();
    this.#pending.clear();
  }

  /** A sender may be inside the form that it sends, or around it. */
  #isFollowed(source: Node | undefined): boolean {
    const target = this.for ? elementById(this, this.for) : undefined;
    return Boolean(
      target && source && (contains(target, source) || (target.matches('form') && contains(source, target))),
    );
  }

  #follow({ busy, failure }: Work): void {
    this.#isTimeout = failure?.reason === 'timeout';
    if (busy !== this.#isBusy) {
      this.#isBusy = busy;
      this.emit(busy ? 'status-start' : 'status-stop');
    }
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
