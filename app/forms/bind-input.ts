import type { AnyRow } from '../data/entity.ts';
import { askDatabase, checkValue } from '../data/validate-record.ts';
import type { Fault } from '../errors.ts';
import type { PageContext } from '../navigation/page-context.ts';
import type { ActionOptions } from '../navigation/page-definition.ts';
import { bindFiles } from './bind-files.ts';
import { fromText, toText } from './convert.ts';
import type { Field, Fields, Untyped } from './field-types.ts';
import type { Posted } from './posted.ts';
import { applyRules, type Checked } from './rules.ts';

interface Binding {
  ctx: PageContext;
  posted: Posted;
  faults: Fault[];
  /** The record that is being edited: `null` if it is new, and `undefined` if the action does not say. */
  stored: AnyRow | null | undefined;
}

/** Reads and checks the fields that an action declares, and no others. `values` holds those that are valid. */
export async function bindInput(
  ctx: PageContext,
  action: ActionOptions,
  posted: Posted,
): Promise<{ values: Untyped; faults: Fault[] }> {
  const faults: Fault[] = [];
  const stored = action.stored?.(ctx) as Binding['stored'];
  const values = await bindFields({ ctx, posted, faults, stored }, action.input ?? {}, '');
  const across = (await action.check?.(values, ctx)) ?? [];
  return {
    values,
    faults: [...faults, ...across.filter(({ field }) => !faults.some((fault) => fault.field === field))],
  };
}

async function bindFields(binding: Binding, fields: Fields, prefix: string): Promise<Untyped> {
  const values: Untyped = {};
  for (const [name, field] of Object.entries(fields)) {
    if (field.editable === false) continue;
    const checked = await bindField(binding, field, prefix + name);
    if (checked.fault) binding.faults.push({ ...checked.fault, field: prefix + name });
    else values[name] = checked.value;
  }
  return values;
}

async function bindField(binding: Binding, field: Field, name: string): Promise<Checked> {
  const { ctx, posted, stored } = binding;
  const present = stored?.[name] ?? null;
  // What was not touched stays exactly as it is stored, even where the rules would not let it in today.
  const isUntouched =
    present !== null &&
    !field.accept &&
    field.type !== 'boolean' &&
    toText(field, present, ctx.timeZone)[0] === posted.text(name)?.replaceAll('\r\n', '\n');
  if (isUntouched) return { value: present };
  const checked = await read(binding, field, name);
  if (checked.fault) return checked;
  const entity = stored !== undefined && field.of ? ctx.app.entities.get(field.of) : undefined;
  const fault = await (entity?.fields[name]
    ? askDatabase(ctx, entity, name, checked.value, stored ?? undefined)
    : checkValue(ctx, field, checked.value));
  return fault ? { fault } : checked;
}

async function read(binding: Binding, field: Field, name: string): Promise<Checked> {
  const { ctx, posted } = binding;
  if (field.type === 'file' || field.type === 'files') return bindFiles(ctx, field, name, posted);
  if (field.type !== 'rows') return applyRules(field, fromText(field, posted.texts(name), ctx.timeZone), ctx.timeZone);
  const numbers = posted.rowNumbers(name);
  if (numbers.length > Number(field.max)) return { fault: { text: 'app.field.tooMany', values: { max: field.max } } };
  const [rows, before] = [[] as Untyped[], binding.faults.length];
  for (const number of numbers) {
    rows.push(await bindFields({ ...binding, stored: undefined }, field.fields ?? {}, `${name}.${number}.`));
  }
  // The faults of its rows are noted already; rules over the whole list wait until there are none.
  return binding.faults.length > before ? { value: null } : applyRules(field, rows, ctx.timeZone);
}
