import { type Field, faultOf } from './fields.ts';

/** What is wrong with a field: its own words for the fault, such as `data-value-missing`, or else the browser's. */
export function wordingOf(field: Field): string {
  const { validity } = field as HTMLInputElement;
  const own = Object.entries(field.dataset).find(([fault]) => validity[fault as keyof ValidityState] === true);
  return own?.[1] || faultOf(field);
}
