import type { Outcome, QueueRequest, Reply } from '../../ajax/queue/index.ts';
import { morphSlots } from '../../ajax/regions/morph.ts';
import { requestHtml } from '../../ajax/regions/send-action.ts';
import { applyRegions, parseReply } from '../../ajax/regions/update-regions.ts';
import { isHtml, isOurs, notHtml } from '../../ajax/regions/use-reply.ts';

const WHOLE_PAGE = /<(?:!doctype|html|body)[\s>]/i;

/** Fills a slot from a reply: from the element there that has the component's id, or else with all of a fragment. */
export function fetchBody(host: HTMLElement, slot: string, request: QueueRequest, queue?: string): Promise<Outcome> {
  const unasked = Array.from(document.querySelectorAll('[data-rich-always][id]'), ({ id }) => id);
  const onReply = (reply: Reply): void => {
    if (reply.status === 204) return;
    if (!isHtml(reply)) throw notHtml(reply);
    const content = parseReply(reply.text);
    const twin = content.getElementById(host.id);
    if (!twin && WHOLE_PAGE.test(reply.text)) {
      // The server has sent the user to another page, such as one to sign in.
      if (reply.redirected && isOurs(reply)) {
        location.assign(reply.url);
        return;
      }
      throw new Error(
        `${reply.url} answered with a whole page. Give the ${host.localName} the same id in both, or send only its content.`,
      );
    }
    twin?.remove();
    const others = unasked.filter((id) => !host.contains(document.getElementById(id)));
    for (const id of applyRegions(content, others, {})) content.getElementById(id)?.remove();
    morphSlots(host, twin ?? holderOf(content, slot), {}, (name) => name === slot);
    host.dispatchEvent(new CustomEvent('region-update', { bubbles: true, detail: { id: host.id } }));
  };
  return requestHtml({ ...request, onReply }, [host.id, ...unasked].filter(Boolean), queue);
}

/** An element whose children are what a component would be given for that slot. */
function holderOf(content: DocumentFragment, slot: string): Element {
  const [holder, named] = [content.ownerDocument.createElement('div'), content.ownerDocument.createElement('div')];
  named.slot = slot;
  (slot === 'default' ? holder : holder.appendChild(named)).append(content);
  return holder;
}
