import { AjaxBase } from '#cdk/ajax';
import type { Outcome } from '../queue/index.ts';
import { type Action, sendAction, splitNames } from '../regions/send-action.ts';
import { describeRequest, type Trigger } from './describe-request.ts';
import { listenInside } from './listen-inside.ts';
import { readTrigger } from './read-trigger.ts';

const DEFAULT_EVENTS = ['submit', 'click'];

/** Of nested components, the innermost takes an event. */
const taken = new WeakSet<Event>();

export default class Ajax extends AjaxBase {
  #listening: AbortController | undefined;
  /** Submissions that are not answered yet, so that a double click does not save twice. */
  readonly #submitting = new Set<string>();

  /** Sends now: the form inside or around the element, if there is one, with these parameters added. */
  send(params: Record<string, unknown> = {}): Promise<Outcome> {
    return this.#send({ form: this.querySelector('form') ?? this.closest('form') ?? undefined, params });
  }

  protected override rendered(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    const signal = AbortSignal.any([this.signal, this.#listening.signal]);
    for (const type of this.event ? splitNames(this.event) : DEFAULT_EVENTS) {
      listenInside(this, type, (event) => this.#take(event), signal);
      // A submit button inside can stand for a form that is around the element.
      if (type === 'submit') this.closest('form')?.addEventListener(type, this.#takeOuter, { signal, capture: true });
    }
  }

  readonly #takeOuter = (event: Event): void => {
    if ((event as SubmitEvent).submitter?.closest(this.localName) === this) this.#take(event);
  };

  #take(event: Event): void {
    if (this.disabled || event.defaultPrevented || taken.has(event)) return;
    const trigger = readTrigger(event, this, Boolean(this.action), Boolean(this.event));
    if (!trigger) return;
    taken.add(event);
    const isSubmit = event instanceof SubmitEvent;
    if (isSubmit || trigger.link) event.preventDefault();
    this.#send(trigger, event);
  }

  async #send(trigger: Trigger, cause?: Event): Promise<Outcome> {
    const params = { ...this.params, ...trigger.params };
    const request = describeRequest({ ...trigger, params }, this.action, this.method);
    const isSubmit = cause instanceof SubmitEvent;
    const isRead = request.method === 'GET';
    const action: Action = {
      ...request,
      headers: {},
      source: this,
      regions: splitNames(this.regions),
      queue: this.queue,
      // The delay is for events that come in bursts; whoever submits has finished.
      requestDelay: isSubmit ? 0 : this.requestDelay,
      timeout: this.timeout,
      // Two writes are never taken for the same unless the page says so.
      similarityKey: this.similarityKey ?? (isRead ? this : undefined),
      form: isSubmit ? trigger.form : undefined,
      updateUrl: this.updateUrl,
    };
    const content = isSubmit && !isRead ? fingerprint(request.url, request.body) : '';
    if (this.#submitting.has(content)) return { type: 'merged' };
    if (this.disabled || !this.emit('request-prepare', { request: action, cause })) return { type: 'cancelled' };
    if (content) this.#submitting.add(content);
    const outcome = await sendAction(action);
    this.#submitting.delete(content);
    return outcome;
  }
}

function fingerprint(url: URL, body: Iterable<[string, string | File]> = []): string {
  return JSON.stringify([url, ...body], (_, value) => (value instanceof File ? [value.name, value.size] : value));
}
