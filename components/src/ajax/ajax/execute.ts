import { closest, contains, elementById } from '#cdk';
import { type Field, fieldAt, fieldsOf } from '../../output/validity/fields.ts';
import { splitNames } from '../regions/rows.ts';

export const nameOf = (field: Element): string => field.getAttribute('name') ?? Reflect.get(field, 'name') ?? '';

/** The fields of a form that `execute` chooses, for an event at `origin`. */
export function executedFields(execute: string, form: HTMLFormElement, origin: Element): Field[] {
  const fields = fieldsOf(form);
  const within = (scope: Element | null | undefined): Field[] =>
    fields.filter((field) => scope && contains(scope, field));
  const named = (name: string): Field[] => fields.filter((field) => name && nameOf(field) === name);
  const chosen = splitNames(execute).flatMap((word) => {
    if (word === '@form') return fields;
    if (word === '@none') return [];
    if (word === '@region') return within(closest(origin, '[data-rich-region],fieldset') ?? form);
    if (word === '@this') return named(nameOf(fieldAt(origin) ?? origin));
    const found = [...named(word), ...within(elementById(form, word))];
    if (!found.length)
      console.warn(`execute names "${word}", which is no field of the form, nor an element with some.`);
    return found;
  });
  return fields.filter((field) => chosen.includes(field));
}

/** The names that are sent with these fields: theirs, the button's, and the form's own hidden ones such as `_csrf`. */
export function sentNames(fields: Field[], form: HTMLFormElement, submitter?: Element | null): Set<string> {
  const hidden = fieldsOf(form).filter((field) => field.matches('[type=hidden][name^="_"]'));
  return new Set([...fields, ...hidden, ...(submitter ? [submitter] : [])].map(nameOf));
}

/** Checks these fields alone, and shows their faults as submitting would. */
export function reportFields(fields: Field[]): boolean {
  const faulty = fields.filter((field) => field.willValidate && field.validationMessage) as HTMLInputElement[];
  for (const field of faulty.slice(1)) field.checkValidity();
  faulty[0]?.reportValidity();
  faulty[0]?.focus();
  return !faulty.length;
}

export const headerOf = (fields: Field[]): string => [...new Set(fields.map(nameOf))].map(encodeURIComponent).join(' ');
