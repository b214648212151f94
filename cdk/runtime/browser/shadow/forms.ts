// A control in a shadow root belongs to no form outside it. These do for it what the form would have done.
import { closest, targetOf } from '../shown-tree.ts';
import { roots } from './roots.ts';

type Control = HTMLInputElement & { formResetCallback?(): void; formValue?: string | File | FormData | null };

const TEXT_FIELD = 'input:not([type=button],[type=submit],[type=reset],[type=image],[type=file],[type=color])';

/** Connects a shadow root's controls to the form around its host. */
export function connectForms(root: ShadowRoot): void {
  root.addEventListener('click', press);
  root.addEventListener('keydown', submitByEnter);
  root.addEventListener('change', passChange);
  const around = root.host.getRootNode();
  around.addEventListener('formdata', addEntries, true);
  around.addEventListener('submit', validate, true);
  around.addEventListener('reset', reset);
}

/** The form that a control of this very root would have had. */
function formOf(control: Element | null, root: EventTarget | null): HTMLFormElement | null {
  const isLoose = control?.getRootNode() === root && (control as Control).form === null;
  return isLoose ? closest<HTMLFormElement>(control, 'form') : null;
}

/** A form-associated component speaks for the controls in it. */
function controlsOf(form: EventTarget | null): Control[] {
  return [...roots]
    .filter(({ host }) => !('formAssociated' in host.constructor) && closest(host, 'form') === form)
    .flatMap((root) => [...root.querySelectorAll<Control>(':enabled')].filter((one) => one.form === null));
}

/** Runs `action` when every listener has had its say, unless one has prevented it. */
function byDefault(event: Event, action: () => void): void {
  const done = new AbortController();
  const run = (): void => {
    if (!done.signal.aborted && !event.defaultPrevented) action();
    done.abort();
  };
  window.addEventListener(event.type, (heard) => heard === event && run(), { signal: done.signal });
  setTimeout(run);
}

function press(event: Event): void {
  const button = closest<HTMLButtonElement>(targetOf(event), 'button,input');
  const form = formOf(button, event.currentTarget);
  if (!button || !form) return;
  if (button.type === 'reset') byDefault(event, () => form.reset());
  if (button.type !== 'submit') return;
  byDefault(event, () => {
    // A form takes only a button of its own tree as the submitter.
    const twin = Object.assign(button.cloneNode() as HTMLButtonElement, { hidden: true });
    let host = (button.getRootNode() as ShadowRoot).host;
    while (host.getRootNode() !== form.getRootNode()) host = (host.getRootNode() as ShadowRoot).host ?? form;
    (form.contains(host) ? host : form).append(twin);
    form.requestSubmit(twin);
    twin.remove();
  });
}

function submitByEnter(event: Event): void {
  const { key, isComposing } = event as KeyboardEvent;
  const field = targetOf(event);
  const form = key === 'Enter' && !isComposing && field.matches(TEXT_FIELD) && formOf(field, event.currentTarget);
  if (!form) return;
  const button = [...form.elements].find((one) => (one as Control).type === 'submit') as HTMLElement | undefined;
  byDefault(event, () => (button ? button.click() : form.requestSubmit()));
}

/** Unlike `input`, a native `change` stops at the edge. A component that announces its own has said it already. */
function passChange(event: Event): void {
  const root = event.currentTarget as ShadowRoot;
  if (event.composed || (event.target as Node).getRootNode() !== root || 'formAssociated' in root.host.constructor)
    return;
  root.host.dispatchEvent(new Event('change', { bubbles: true }));
}

function valuesOf(control: Control): (string | File)[] {
  if (control instanceof HTMLSelectElement) return Array.from(control.selectedOptions, ({ value }) => value);
  if (control.formValue instanceof FormData) return [...control.formValue.values()];
  if (control.formValue !== undefined) return control.formValue === null ? [] : [control.formValue];
  if (!control.matches('input,textarea') || /^(?:submit|reset|button|image)$/.test(control.type)) return [];
  return /checkbox|radio/.test(control.type) && !control.checked ? [] : [...(control.files ?? [control.value])];
}

function addEntries(event: Event): void {
  // A form's events are heard in its own tree, and again in any that it is slotted into.
  if ((event.target as Node).getRootNode() !== event.currentTarget) return;
  for (const control of controlsOf(event.target).filter(({ name }) => name)) {
    for (const value of valuesOf(control)) (event as FormDataEvent).formData.append(control.name, value);
  }
}

function validate(event: Event): void {
  const { submitter, target } = event as SubmitEvent;
  if ((target as HTMLFormElement).noValidate || (submitter as HTMLButtonElement | null)?.formNoValidate) return;
  if (controlsOf(target).every((control) => control.reportValidity?.() ?? true)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function reset(event: Event): void {
  for (const control of event.defaultPrevented ? [] : controlsOf(event.target)) {
    if (control.formResetCallback) control.formResetCallback();
    else if (control instanceof HTMLSelectElement)
      for (const one of control.options) one.selected = one.defaultSelected;
    else if (/checkbox|radio/.test(control.type)) control.checked = control.defaultChecked;
    else if (control.matches('input,textarea') && control.value !== control.defaultValue)
      control.value = control.defaultValue;
  }
}
