import { closest, contains, targetOf } from '#cdk';
import { formSetting, type Trigger } from './describe-request.ts';

/** Of nested senders, the innermost takes an event. */
export const taken = new WeakSet<Event>();

const isHere = (url: string, target?: string): boolean =>
  (!target || target === '_self') && new URL(url, document.baseURI).origin === location.origin;

function readSubmit({ target, submitter }: SubmitEvent, hasAction: boolean): Trigger | undefined {
  const trigger = { form: target as HTMLFormElement, submitter };
  if (formSetting(trigger, 'method') === 'dialog') return undefined;
  return hasAction || isHere(formSetting(trigger, 'action') ?? '', formSetting(trigger, 'target'))
    ? trigger
    : undefined;
}

function readLink(event: MouseEvent, link: HTMLAnchorElement): Trigger | undefined {
  const isSpecial = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || link.hasAttribute('download');
  const isJump = link.getAttribute('href')?.startsWith('#');
  return !isSpecial && !isJump && isHere(link.href, link.target) ? { link } : undefined;
}

/** The fields of a custom event's detail, or the detail itself as `value`. Elements cannot be sent. */
function paramsOf({ detail }: Partial<CustomEvent>): Record<string, unknown> {
  if (detail === undefined || detail === null) return {};
  if (typeof detail !== 'object' || Array.isArray(detail)) return { value: detail };
  return Object.fromEntries(Object.entries(detail).filter(([, value]) => !(value instanceof Node)));
}

/** What an event inside `host` asks to send. Gives nothing for one that is the browser's to handle. */
export function readTrigger(event: Event, host: Element, hasAction: boolean, isNamed: boolean): Trigger | undefined {
  if (event instanceof SubmitEvent) return readSubmit(event, hasAction);
  const target = targetOf(event);
  const form = closest<HTMLFormElement>(target, 'form') ?? undefined;
  if (event.type !== 'click') return { form, params: event instanceof CustomEvent ? paramsOf(event) : {} };

  const pressed = closest<HTMLButtonElement | HTMLAnchorElement>(target, 'a[href],button,input[type=button]');
  if (!pressed || !contains(host, pressed)) return isNamed ? { form } : undefined;
  if (pressed instanceof HTMLAnchorElement) return readLink(event as MouseEvent, pressed);
  // A submit button's turn comes with its form's event, after validation.
  const belongsToForm = pressed.form && pressed.type !== 'button';
  if (belongsToForm || !(hasAction || isNamed)) return undefined;
  return { form, params: pressed.name ? { [pressed.name]: pressed.value } : {} };
}

/** The submit button of a form that a click has pressed. */
export function submitButtonAt(event: Event): HTMLButtonElement | undefined {
  const button = closest<HTMLButtonElement>(targetOf(event), 'button,input');
  return button?.type === 'submit' && button.form ? button : undefined;
}
