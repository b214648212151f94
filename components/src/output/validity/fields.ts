import { elementById, parentOf, query, textOf } from '#cdk';

/** A native control, or a form-associated component of any library. */
export type Field = HTMLElement & Pick<HTMLInputElement, 'form' | 'labels' | 'validationMessage' | 'willValidate'>;

const CONTROLS = ':is(input:not([type=hidden]),select,textarea,button,[tabindex]):not([tabindex="-1"])';

const isComponent = (element: Element): boolean => 'formAssociated' in element.constructor;

/** The field that an element is, or is part of. A component answers for the native controls inside it. */
export function fieldAt(target: EventTarget | null): Field | undefined {
  let field: Element | undefined;
  for (let element = target as Element | null; element; element = parentOf(element)) {
    if (isComponent(element) || (!field && element.matches?.('input,select,textarea'))) field = element;
  }
  return field as Field | undefined;
}

export function fieldsOf(form: HTMLFormElement): Field[] {
  // As a property, a field named "elements" would hide the list.
  const elements: HTMLFormControlsCollection = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  return [...elements].filter((element): element is Field => fieldAt(element) === element);
}

/** The fields of that name in the form, else the one with that id. Radio buttons and check boxes share a name. */
export function findFields(key: string | undefined, form: HTMLFormElement | null, near: Element): Field[] {
  if (!key) return [];
  const named = form
    ? fieldsOf(form).filter((field) => field.getAttribute('name') === key || Reflect.get(field, 'name') === key)
    : [];
  const byId = fieldAt(elementById(near, key));
  return named.length || !byId ? named : [byId];
}

export const faultOf = (field: Field): string => (field.willValidate ? field.validationMessage : '');

/** The element that assistive technology meets. */
export function controlOf(field: Field): Element {
  return (isComponent(field) && (query(field, '[data-control]') ?? query(field, CONTROLS))) || field;
}

export function labelOf(field: Field): string {
  const legend = field.matches('[type=radio]') ? field.closest('fieldset')?.querySelector('legend') : undefined;
  const label = legend ?? field.labels?.[0];
  // A label may be wrapped around its field, and around the field's message.
  const own = [...(label?.childNodes ?? [])].filter(
    (node) =>
      !node.contains(field) &&
      !('updateComplete' in node) &&
      !(node as Element).matches?.('[data-cdk],[aria-hidden=true]'),
  );
  const text = own.map(textOf).join('') || controlOf(field).ariaLabel || Reflect.get(field, 'label');
  return String(text ?? '').replace(/^\s+|[\s:*]+$/g, '');
}
