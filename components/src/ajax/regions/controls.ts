/** Decides between what a control shows and what the server's HTML says that it should. */
export interface ControlRules {
  /** Controls that the user has changed since the request was made. They always keep their value. */
  edited?: ReadonlySet<EventTarget>;
  /** A form that the server has accepted. Its controls always take the reply's value. */
  submitted?: HTMLFormElement;
  /** Overrules the rest, but for `edited`: no control takes the reply's value, or all do. */
  values?: 'none' | 'all';
}

type Control = HTMLInputElement & { formResetCallback?(): void };

export function isControl(element: Element): element is Control {
  const isComponent = (element.constructor as { formAssociated?: boolean }).formAssociated;
  return isComponent || element.matches('textarea,select,input:not([type=hidden],[type=submit],[type=button])');
}

const isTicked = ({ type }: Control): boolean => type === 'checkbox' || type === 'radio';

/** What the server last said of a control's value. */
function servedValue(control: Control): string {
  if (control instanceof HTMLSelectElement) {
    return JSON.stringify([...control.options].filter((one) => one.defaultSelected).map(({ value }) => value));
  }
  return JSON.stringify([control.defaultValue ?? control.getAttribute('value'), control.defaultChecked]);
}

/** Gives the function that puts back what a control shows now. */
function remember(control: Control): () => void {
  if (control instanceof HTMLSelectElement) {
    const chosen = new Set([...control.selectedOptions].map(({ value }) => value));
    return () => {
      const options = [...control.options];
      if (!control.multiple && !options.some(({ value }) => chosen.has(value))) return;
      for (const option of options) option.selected = chosen.has(option.value);
    };
  }
  const key = isTicked(control) ? 'checked' : 'value';
  const shown = control[key];
  return () => control[key] === shown || Reflect.set(control, key, shown);
}

function reset(control: Control): void {
  if (control.formResetCallback) control.formResetCallback();
  else if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = option.defaultSelected;
  } else if (isTicked(control)) control.checked = control.defaultChecked;
  else if (control.value !== control.defaultValue) control.value = control.defaultValue;
}

/** Runs `change` on a control's markup. What the user entered stays, unless the server has something new to say. */
export function updateControl(control: Control, { edited, submitted, values }: ControlRules, change: () => void): void {
  const [served, restore] = [servedValue(control), remember(control)];
  const isInUse = control.matches(':focus-within');
  change();
  const isNews = values
    ? values === 'all'
    : control.form === submitted || (servedValue(control) !== served && !isInUse);
  if (isNews && !edited?.has(control)) reset(control);
  else restore();
}
