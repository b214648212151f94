import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { connect } from '../data/connect.ts';
import { Database } from '../data/database.ts';
import { type AnyEntity, entitiesIn, targetOf } from '../data/entity.ts';
import { migrate } from '../data/migrate.ts';
import { columnsIn } from '../data/missing-columns.ts';
import type { ColumnSpec } from '../data/schema.ts';
import type { Field } from '../forms/field-types.ts';
import { kebabCase, snakeCase } from '../names.ts';
import type { AppConfig } from '../server/config.ts';
import { readSettings, type Settings } from '../server/settings.ts';

const source = (value: unknown): string =>
  inspect(value, { depth: 5, breakLength: 116, compact: 3 }).replaceAll('\n', '\n  ');

/** Runs the migrations that there are, and writes one for what the entities still lack. It drops nothing. */
export async function createMigration(config: AppConfig, given: Partial<Settings>, words: string[]): Promise<void> {
  const { root, databaseUrl } = readSettings(given, process.env);
  const database = new Database(await connect(databaseUrl, root), { onError: console.error });
  const [statements, notes]: [string[], string[]] = [[], []];
  try {
    await migrate(database, config.migrations ?? {});
    for (const entity of targetsFirst(entitiesIn(config.entities))) await compare(database, entity, statements, notes);
  } finally {
    await database.close();
  }
  for (const note of notes) console.log(note);
  if (!statements.length) return console.log('The tables have all that the entities need: nothing was written.');

  const folder = join(root, 'migrations');
  mkdirSync(folder, { recursive: true });
  const last = Math.max(0, ...readdirSync(folder).map((name) => Number.parseInt(name, 10) || 0));
  const title =
    kebabCase(
      words
        .join(' ')
        .replace(/[^\w -]/g, '')
        .trim(),
    ) || 'change';
  const name = `${String(last + 1).padStart(4, '0')}-${title}`;
  // Tables first, since a field may refer to one that comes later.
  const body = statements.toSorted((a, b) => Number(b.includes('.createTable(')) - Number(a.includes('.createTable(')));
  const text = `import { migration } from 'skinsmith/app';\n\nexport default migration(async (schema) => {\n${body.map((line) => `  await ${line};\n`).join('')}});\n`;
  writeFileSync(join(folder, `${name}.ts`), text, { flag: 'wx' });
  const index = join(folder, 'index.ts');
  const gap = existsSync(index) && /[^\n]$/.test(readFileSync(index, 'utf8')) ? '\n' : '';
  appendFileSync(index, `${gap}export { default as m${snakeCase(name)} } from './${name}.ts';\n`);
  console.log(`Wrote migrations/${name}.ts, which runs at the next start.`);
}

function targetsFirst(entities: AnyEntity[]): AnyEntity[] {
  const [seen, ordered] = [new Set<AnyEntity>(), [] as AnyEntity[]];
  const visit = (entity: AnyEntity): void => {
    if (seen.has(entity)) return;
    seen.add(entity);
    for (const field of Object.values(entity.fields)) if (field.target) visit(targetOf(field));
    ordered.push(entity);
  };
  entities.forEach(visit);
  return ordered;
}

async function compare(database: Database, entity: AnyEntity, statements: string[], notes: string[]): Promise<void> {
  const { table, fields, columns, joins, options } = entity;
  const present = await columnsIn(database, table);
  const exists = async (other: string): Promise<boolean> =>
    other === table ||
    statements.some((line) => line.startsWith(`schema.createTable(${source(other)}`)) ||
    (await columnsIn(database, other)).length > 0;
  const added: Record<string, ColumnSpec> = {};
  const later: Record<string, ColumnSpec> = {};
  for (const [name, field] of Object.entries(fields)) {
    const through = joins.get(name)?.table;
    if (through ? (await columnsIn(database, through)).length : present.includes(columns.get(name)?.column ?? ''))
      continue;
    const canBeFirst = !present.length && (!field.target || (await exists(targetOf(field).table)));
    (canBeFirst ? added : later)[name] = specOf(field);
  }
  const { owner, tenant, version } = options;
  const key = keyOf(entity);
  const spec = defined({ owner, version, tenant, key });
  if (!present.length) {
    statements.push(
      `schema.createTable(${[table, added, ...(Object.keys(spec).length ? [spec] : [])].map(source).join(', ')})`,
    );
  }
  for (const [name, field] of Object.entries(later)) {
    statements.push(
      `schema.addField(${[table, name, field, ...(tenant || key ? [defined({ tenant, key })] : [])].map(source).join(', ')})`,
    );
  }
  if (!present.length) return;
  const own = {
    tenant: tenant && 'tenant',
    owner: columns.get('owner')?.column,
    version: columns.get('version')?.column,
  };
  for (const [name, column] of Object.entries(own)) {
    if (!column || present.includes(column)) continue;
    const kept = { tenant: { type: 'string' }, version: { type: 'integer', column, required: true, default: 1 } }[name];
    const user = { type: 'reference', table: 'app_user', key: { column: 'id', type: 'string' }, onDelete: 'clear' };
    statements.push(`schema.addField(${[table, name, kept ?? user].map(source).join(', ')})`);
    if (name !== 'version') notes.push(`The rows that ${table} has get no ${name}: set it in the migration.`);
  }
  const known = [...Array.from(columns.values(), ({ column }) => column), own.tenant];
  for (const column of present.filter((name) => !known.includes(name))) {
    notes.push(`No field uses ${table}.${column}, which stays. If it was renamed, write schema.renameColumn instead.`);
  }
}

const defined = (all: object): object =>
  Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));

function keyOf({ key: { column, type } }: AnyEntity): ColumnSpec['key'] {
  return column === 'id' && type === 'integer' ? undefined : { column, type };
}

function specOf(field: Field): ColumnSpec {
  const { type, column, required, unique, index, precision, scale, onDelete, through } = field;
  const target = field.target && targetOf(field);
  const initial = typeof field.default === 'object' ? undefined : field.default;
  const leadsTo = target && { table: target.table, key: keyOf(target), onDelete, through };
  return defined({
    type,
    column,
    required,
    unique,
    index,
    default: initial,
    precision,
    scale,
    ...leadsTo,
  }) as ColumnSpec;
}
