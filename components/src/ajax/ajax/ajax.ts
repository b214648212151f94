import { closest, query, targetOf } from '#cdk';
import { AjaxBase } from '#cdk/ajax';
import { fieldAt } from '../../output/validity/fields.ts';
import { settingsOf } from '../queue/form-settings.ts';
import type { Outcome } from '../queue/index.ts';
import { restoreEntries } from '../regions/history.ts';
import { type Action, restoreRegions, sendAction, splitNames } from '../regions/send-action.ts';
import { describeRequest, formSetting, type Trigger } from './describe-request.ts';
import { executedFields, headerOf, reportFields, sentNames } from './execute.ts';
import { listenInside } from './listen-inside.ts';
import { readTrigger, submitButtonAt, taken } from './read-trigger.ts';
import { sendValidation, validationOf } from './validate-field.ts';

const DEFAULT_EVENTS = ['submit', 'click'];
const TYPING_DELAY = 300;

export default class Ajax extends AjaxBase {
  #listening: AbortController | undefined;
  /** Submissions that are not answered yet, so that a double click does not save twice. */
  readonly #submitting = new Set<string>();

  /** Sends now: the form inside or around the element, if there is one, with these parameters added. */
  send(params: Record<string, unknown> = {}): Promise<Outcome> {
    const form = query<HTMLFormElement>(this, 'form') ?? closest<HTMLFormElement>(this, 'form') ?? undefined;
    return this.#send({ form, params });
  }

  protected override rendered(): void {
    this.#listening?.abort();
    this.#listening = new AbortController();
    const signal = AbortSignal.any([this.signal, this.#listening.signal]);
    const onlyValidates = this.validate && !this.regions;
    const types = this.event ? splitNames(this.event) : onlyValidates ? [] : DEFAULT_EVENTS;
    for (const type of types) listenInside(this, type, (event) => this.#take(event), signal);
    if (types.includes('submit')) {
      // A submit button inside can stand for a form that is around the element.
      closest(this, 'form')?.addEventListener('submit', this.#takeOuter, { signal, capture: true });
      // The form would not be submitted while a field that is left out is invalid.
      if (this.execute) listenInside(this, 'click', (event) => this.#takePress(event), signal);
    }
    if (this.validate) listenInside(this, this.validateOn, (event) => this.#validate(event), signal);
    if (this.history === 'push') restoreEntries(restoreRegions);
    this.#offerFunction(signal);
  }

  #offerFunction(signal: AbortSignal): void {
    const name = this.functionName;
    if (!name) return;
    const send = (params?: Record<string, unknown>): Promise<Outcome> => this.send(params);
    Reflect.set(window, name, send);
    signal.addEventListener('abort', () => Reflect.get(window, name) === send && Reflect.deleteProperty(window, name));
  }

  readonly #takeOuter = (event: Event): void => {
    if (closest((event as SubmitEvent).submitter, this.localName) === this) this.#take(event);
  };

  #isOpenTo(event: Event): boolean {
    return !this.disabled && !event.defaultPrevented && !taken.has(event);
  }

  #take(event: Event): void {
    const trigger = this.#isOpenTo(event) && readTrigger(event, this, Boolean(this.action), Boolean(this.event));
    if (!trigger) return;
    taken.add(event);
    const isSubmit = event instanceof SubmitEvent;
    if (isSubmit || trigger.link) event.preventDefault();
    this.#send(trigger, event, isSubmit);
  }

  #takePress(event: Event): void {
    const submitter = this.#isOpenTo(event) && submitButtonAt(event);
    if (!submitter || closest(submitter, this.localName) !== this) return;
    taken.add(event);
    event.preventDefault();
    this.#send({ form: submitter.form as HTMLFormElement, submitter }, event, true);
  }

  #validate(event: Event): void {
    const field = this.disabled ? undefined : fieldAt(targetOf(event));
    // Rules of the page and of components settle the field's validity after the event.
    setTimeout(() => {
      const validation = field && validationOf(field, this.action);
      if (!field || !validation) return;
      const requestDelay = this.requestDelay ?? (this.validateOn === 'input' ? TYPING_DELAY : 0);
      const request = { ...validation, source: this, queue: this.queue, timeout: this.timeout, requestDelay };
      if (this.emit('request-prepare', { request, cause: event })) sendValidation(field, request);
    });
  }

  async #send(trigger: Trigger, cause?: Event, isSubmit = false): Promise<Outcome> {
    const { form, submitter } = trigger;
    const origin = submitter ?? (cause && targetOf(cause)) ?? this;
    const fields = form && this.execute ? executedFields(this.execute, form, origin) : undefined;
    const isChecked = isSubmit && formSetting(trigger, 'novalidate') === undefined;
    if (fields && isChecked && !reportFields(fields)) return { type: 'cancelled' };

    const params = { ...this.params, ...trigger.params };
    const only = form && fields && sentNames(fields, form, submitter);
    const request = describeRequest({ ...trigger, params, only }, this.action, this.method);
    const isRead = request.method === 'GET';
    const defaults = this.queue === 'default' ? settingsOf(form ?? closest(this, 'form')) : {};
    const action: Action = {
      ...request,
      headers: fields ? { 'rich-execute': headerOf(fields) } : {},
      source: this,
      regions: splitNames(this.regions),
      limitRegions: this.limitRegions,
      queue: this.queue,
      // The delay is for events that come in bursts; whoever submits has finished.
      requestDelay: isSubmit ? 0 : (this.requestDelay ?? defaults.requestDelay),
      timeout: this.timeout ?? defaults.timeout,
      keepStale: defaults.keepStale,
      // Two writes are never taken for the same unless the page says so.
      similarityKey: this.similarityKey ?? (isRead ? this : undefined),
      // After a part of the form, the rest keeps what was typed.
      form: isSubmit && !fields ? form : undefined,
      updateUrl: this.updateUrl,
      history: this.history,
      focus: this.focusId,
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
