import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../core/index.ts';
import type { Generated, GeneratorOptions } from '../plan.ts';
import { renderTemplates } from '../render-templates.ts';
import { columnSpec, type FieldDraft, fileOf, pathOf, planEntity } from './entity-files.ts';
import { parseField } from './parse-field.ts';
import { block, Code, camelCase, snakeCase, source } from './source.ts';
import { type AppPlan, namesIn, planMigration, targetApp, writeAppPlan } from './target-app.ts';

export interface CreateEntityOptions extends GeneratorOptions {
  /** Each is `NAME:TYPE` or `NAME:TYPE:RULE,RULE`. Default: one required `name`. */
  fields?: readonly string[] | undefined;
  /** Confines each record to its tenant. */
  tenant?: boolean | undefined;
}

export interface CreatedEntity extends Generated {
  /** Where its list is served. */
  path: string;
}

/**
 * Adds an entity to the application around the working directory, with its screens, its migration and a test.
 *
 * @example
 * ```ts
 * import { createEntity } from 'skinsmith';
 *
 * await createEntity('product', { cwd: 'shop', fields: ['name:string:required', 'price:decimal:min=0'] });
 * ```
 */
export async function createEntity(given: string, options: CreateEntityOptions = {}): Promise<CreatedEntity> {
  const name = camelCase(given);
  const table = snakeCase(name);
  if (!/^[a-z][\w-]{0,39}$/i.test(given)) {
    throw new UsageError(
      `"${given}" cannot name an entity. Use up to 40 letters and digits, as in product or orderLine.`,
    );
  }
  if (/^(app|sqlite|pg)_/.test(table))
    throw new UsageError(`Tables whose names start like ${table} are reserved. Choose another.`);
  const plan = targetApp(options);
  const existing = namesIn(plan, 'src/entities').flatMap((file) => /^(?!index\.)([\w-]+)\.ts$/.exec(file)?.[1] ?? []);
  const entities = [...existing.map(camelCase), name];
  const fields = (options.fields?.length ? options.fields : ['name:string:required']).map((text) =>
    parseField(text, entities),
  );
  refuseRepeats(fields);
  for (const field of fields) field.isCircular = field.target === name;

  const tenant = options.tenant || undefined;
  const comment = ['Each user has their own records, and administrators have all. `access` changes that.'];
  planEntity(plan, { name, fields, options: { tenant }, comment });
  const columns = block(Object.fromEntries(fields.map((field) => [field.name, specOf(plan, field)])), '  ');
  const args = [table, columns, ...(tenant ? [{ tenant }] : [])];
  planMigration(plan, `create-${fileOf(name)}`, [`await schema.createTable(${args.map(source).join(', ')});`]);
  const path = pathOf(name);
  const context = {
    file: fileOf(name),
    path,
    tenant: Boolean(tenant),
    firstField: fields[0]?.name,
    sample: sampleOf(fields),
  };
  for (const [file, content] of renderTemplates('app-entity', context)) plan.files.set(file, content);
  return { ...writeAppPlan(plan, options), path };
}

function refuseRepeats(fields: FieldDraft[]): void {
  const columns = fields.map(({ name, type }) => snakeCase(name) + (type === 'reference' ? '_id' : ''));
  for (const names of [fields.map(({ name }) => name), [...columns, 'owner_id']]) {
    const twice = names.find((name, index) => names.indexOf(name) < index);
    if (twice) throw new UsageError(`There would be two of "${twice}". Rename a field.`);
  }
}

function specOf({ dir }: AppPlan, field: FieldDraft): object {
  const { target, isCircular } = field;
  const spec = columnSpec(field);
  if (!target) return spec;
  // An imported entity names its table and key.
  const declared = isCircular ? '' : readFileSync(join(dir, 'src/entities', `${fileOf(target)}.ts`), 'utf8');
  const [table, key] = ['table', 'key'].map((name) => new RegExp(`^ {2}${name}: (.+),\\s*$`, 'm').exec(declared)?.[1]);
  const keyCode = key && new Code(key.replace(/, from: '\w+'/, ''));
  return { ...spec, table: table ? new Code(table) : snakeCase(target), key: keyCode };
}

/** Values that pass the rules, for the entity's test; nothing where only a person can tell what would. */
function sampleOf(fields: FieldDraft[]): string {
  const needed = fields.filter(({ options }) => options.required).map((field) => [field.name, sampleValue(field)]);
  return needed.some(([, value]) => value === undefined) ? '' : source(Object.fromEntries(needed));
}

function sampleValue({ type, values, options }: FieldDraft): unknown {
  const { min, max, pattern, future, past } = options;
  const isBounded = min !== undefined || max !== undefined;
  if (pattern) return undefined;
  const day = future ? '2999-01-31' : '2000-01-31';
  const samples: Record<string, () => unknown> = {
    string: () => 'Sample'.padEnd(Number(min ?? 0), 'x').slice(0, Number(max ?? 255)),
    email: () => (isBounded ? undefined : 'sample@example.com'),
    integer: () => min ?? max ?? 1,
    color: () => '#3366cc',
    boolean: () => true,
    date: () => (isBounded ? (past || future ? undefined : (min ?? max)) : day),
    datetime: () => `${day}T12:00`,
    enum: () => values?.[0],
  };
  const like = { text: 'string', richText: 'string', number: 'integer', decimal: 'integer' }[type] ?? type;
  return samples[like]?.();
}
