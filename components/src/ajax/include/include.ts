import { activeElement, contains } from '#cdk';
import { IncludeBase } from '#cdk/include';
import { describeRequest, formSetting, type Trigger } from '../ajax/describe-request.ts';
import { listenInside } from '../ajax/listen-inside.ts';
import { readTrigger, taken } from '../ajax/read-trigger.ts';
import type { Outcome, QueueRequest, Reply } from '../queue/index.ts';
import { focusInside } from '../regions/keep-focus.ts';
import { morphSlots } from '../regions/morph.ts';
import { requestHtml, whileBusy } from '../regions/send-action.ts';
import { parseReply } from '../regions/update-regions.ts';
import { isHtml, isOurs, notHtml } from '../regions/use-reply.ts';

export default class Include extends IncludeBase {
  /** The `src` that the view came from. */
  #shown: string | undefined;
  #isWriting = false;

  /** Shows the view at this URL, or fetches the present one again. */
  navigate(url = this.src ?? ''): Promise<Outcome> {
    return this.#request({ url: new URL(url, this.#base) });
  }

  get #base(): string {
    return new URL(this.src ?? '', document.baseURI).href;
  }

  protected override connected(): void {
    for (const type of ['submit', 'click']) listenInside(this, type, (event) => this.#take(event), this.signal);
    // A view that came with the page is not fetched again.
    if (this.slotted().length) this.#shown ??= this.src;
  }

  protected override rendered(): void {
    if (!this.src || this.src === this.#shown) return;
    this.#shown = this.src;
    this.navigate();
  }

  #take(event: Event): void {
    const trigger = !event.defaultPrevented && !taken.has(event) && readTrigger(event, this, false, false);
    if (!trigger) return;
    taken.add(event);
    event.preventDefault();
    if (!this.#isWriting) this.#request(this.#describe(trigger), trigger.form);
  }

  /** URLs in the view start from the view's own, not from the page's. */
  #describe(trigger: Trigger): QueueRequest {
    const url = new URL(trigger.link?.getAttribute('href') ?? formSetting(trigger, 'action') ?? '', this.#base);
    if (trigger.form && !/^post$/i.test(formSetting(trigger, 'method') ?? '')) url.search = '';
    return describeRequest(trigger, url.href);
  }

  async #request(request: QueueRequest, form?: HTMLFormElement): Promise<Outcome> {
    this.#isWriting = request.method === 'POST';
    const similarityKey = this.#isWriting ? undefined : this;
    const onReply = (reply: Reply): void => this.#show(reply, form);
    const sending = requestHtml(
      { ...request, source: this, requestDelay: 0, similarityKey, onReply },
      [this.id].filter(Boolean),
      this.queue,
    );
    const outcome = await whileBusy([this], sending);
    this.#isWriting = false;
    return outcome;
  }

  #show(reply: Reply, form: HTMLFormElement | undefined): void {
    if (reply.status === 204) return;
    if (!isHtml(reply) || !isOurs(reply)) throw notHtml(reply);
    const isAccepted = reply.status < 400;
    const isAnother = isAccepted && reply.url !== this.#base;
    const hadFocus = contains(this, activeElement());
    // Another view shares no state with this one, whatever their markup has in common.
    if (isAnother) this.replaceChildren();
    morphSlots(this, this.#viewIn(parseReply(reply.text)), { submitted: isAccepted ? form : undefined });
    if (isAccepted) this.src = this.#shown = reply.url;
    if (hadFocus && !contains(this, activeElement())) setTimeout(() => focusInside(this));
    this.emit('view-change', { url: reply.url });
  }

  /** The element with this one's id, else the `main` of a whole page, else all of a fragment. */
  #viewIn(content: DocumentFragment): Element {
    const part = content.getElementById(this.id) ?? content.querySelector('main');
    if (part) return part;
    const holder = content.ownerDocument.createElement('div');
    holder.append(content);
    for (const ofHead of holder.querySelectorAll(':scope > :is(title, meta, link, base)')) ofHead.remove();
    return holder;
  }
}
