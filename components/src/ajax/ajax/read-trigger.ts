import { formSetting, type Trigger } from './describe-request.ts';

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
  const target = event.target as Element;
  const form = target.closest('form') ?? undefined;
  if (event.type !== 'click') return { form, params: event instanceof CustomEvent ? paramsOf(event) : {} };

  const pressed = target.closest<HTMLButtonElement | HTMLAnchorElement>('a[href],button,input[type=button]');
  if (!pressed || !host.contains(pressed)) return isNamed ? { form } : undefined;
  if (pressed instanceof HTMLAnchorElement) return readLink(event as MouseEvent, pressed);
  // A submit button's turn comes with its form's event, after validation.
  const belongsToForm = pressed.form && pressed.type !== 'button';
  if (belongsToForm || !(hasAction || isNamed)) return undefined;
  return { form, params: pressed.name ? { [pressed.name]: pressed.value } : {} };
}
