import { type AnyRow, type Id, targetOf, titleOf } from '../data/entity.ts';
import type { Context } from '../server/context.ts';
import { enumLabel } from '../views/format.ts';
import { fromText } from './convert.ts';
import type { Field } from './field-types.ts';

export interface Choice {
  value: string;
  label: string;
}

/** Records to choose among, or choices with labels of your own. */
export type Candidates = readonly ({ id: Id } | Choice)[];

const MOST_LISTED = 500;

/** What a select offers, with what is chosen now. `undefined` if there are too many records to list. */
export async function choicesOf(
  ctx: Context,
  name: string,
  field: Field,
  chosen: readonly string[],
  candidates?: Candidates,
): Promise<Choice[] | undefined> {
  if (!field.target) {
    return (
      (candidates as Choice[]) ?? field.values?.map((value) => ({ value, label: enumLabel(ctx, name, field, value) }))
    );
  }
  const target = targetOf(field);
  const store = ctx.store(target);
  const order = target.title ? { [target.title]: 'asc' as const } : {};
  const offered = candidates ?? (await store.list({ order, limit: MOST_LISTED + 1 }));
  if (!candidates && offered.length > MOST_LISTED) return undefined;
  const choiceOf = (one: Candidates[number]): Choice =>
    'id' in one ? { value: String(one.id), label: titleOf(target, one as AnyRow) } : one;
  const choices = offered.map(choiceOf);
  // Were these left out, saving the form would clear them.
  for (const value of chosen.filter((one) => one && !choices.some((choice) => choice.value === one))) {
    const row = await store.find(fromText({ ...field, type: 'reference' }, [value], 'UTC') as Id);
    choices.push(row ? choiceOf(row) : { value, label: `#${value}` });
  }
  return choices;
}
