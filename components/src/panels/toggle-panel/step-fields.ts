import { queryAll } from '#cdk';
import { type Field, faultOf, fieldAt } from '../../output/validity/fields.ts';

type Checked = Field & Pick<HTMLInputElement, 'checkValidity' | 'reportValidity'>;

/** The fields of a step that are not valid. */
export function faultyFieldsIn(step: Element): Checked[] {
  return queryAll<Checked>(step, '*').filter((one) => 'validity' in one && fieldAt(one) === one && faultOf(one));
}

/** Has a step's faults shown, by their messages or the browser's bubble, with the focus on the first. */
export function reportFaults(step: Element): void {
  const [first, ...others] = faultyFieldsIn(step);
  for (const field of others) field.checkValidity();
  first?.focus();
  first?.reportValidity();
}
