import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Diagnostic, didYouMean, fault, InputError, messageOf, Report, UsageError } from '../../core/index.ts';
import {
  block,
  columnSpec,
  type FieldDraft,
  type Generated,
  type GeneratorOptions,
  planEntity,
  planMigration,
  source,
  targetApp,
  writeAppPlan,
} from '../../generators/index.ts';
import { type Drafted, draftEntities } from './draft-entities.ts';
import { openPostgres } from './read-postgres.ts';
import { openSqlite } from './read-sqlite.ts';
import type { Reader, Table } from './tables.ts';

export interface ImportDatabaseOptions extends GeneratorOptions {
  /** Only these. Default: all of the current schema. */
  tables?: readonly string[] | undefined;
}

export interface ImportedDatabase extends Generated {
  entities: string[];
  /** One for each table and column that was left out. */
  warnings: Diagnostic[];
}

const KIT_TABLE =
  /^app_(user|session|account|verification|setting|role|group|grant|remember|throttle|stash|conversation|process|task|file|mail|push|(kit_)?migration(_lock)?)$/;

/**
 * Adds an entity with its screens for each table of a database to the application around the working directory. `url`
 * is `postgres://...`, `sqlite:FILE` or a file. The database is only read.
 *
 * @example
 * ```ts
 * import { importDatabase } from 'skinsmith';
 *
 * const { entities, warnings } = await importDatabase('postgres://localhost/legacy', { cwd: 'shop' });
 * ```
 */
export async function importDatabase(url: string, options: ImportDatabaseOptions = {}): Promise<ImportedDatabase> {
  const plan = targetApp(options);
  const report = new Report();
  let drafts: Drafted[];
  let reader: Reader | undefined;
  try {
    reader = await open(url, plan.dir, options.cwd ?? '.');
    drafts = await draftEntities(reader, choose(await reader.tables(), options.tables, report), report);
  } catch (error) {
    if (error instanceof InputError || error instanceof UsageError) throw error;
    const reason = messageOf(error) || 'no connection';
    throw fault(`The database cannot be read: ${reason}.`, 'Check the address, and that the server is running.');
  } finally {
    await reader?.close();
  }
  if (!drafts.length) {
    report.error('The database has no table that can be an entity.', 'Check that it is the right one.');
    report.throwIfFailed();
  }
  for (const draft of drafts) planEntity(plan, draft);
  planMigration(plan, 'imported-tables', baseline(drafts));
  return { ...writeAppPlan(plan, options), entities: drafts.map(({ name }) => name), warnings: report.warnings };
}

async function open(url: string, dir: string, cwd: string): Promise<Reader> {
  if (/^postgres(ql)?:\/\//.test(url)) return openPostgres(url, dir);
  const [, scheme] = /^(?!sqlite:)([a-z][a-z\d+]+):/.exec(url) ?? [];
  if (scheme) throw new UsageError(`A ${scheme}: address cannot be read. Give postgres://..., sqlite:FILE or a file.`);
  const file = resolve(cwd, url.replace(/^sqlite:(\/\/)?/, ''));
  if (!existsSync(file))
    throw fault(`There is no file ${file}.`, 'Name an SQLite file, or give a postgres:// address.');
  return openSqlite(file, dir);
}

function choose(all: Table[], wanted: readonly string[] | undefined, report: Report): Table[] {
  const names = all.map(({ name }) => name);
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown)
    throw fault(`There is no table "${unknown}".`, didYouMean(unknown, names, `There are: ${names.join(', ')}.`));
  for (const name of names.includes('app_kit_migration') ? [] : names.filter((one) => KIT_TABLE.test(one))) {
    report.warn(`The kit needs the name ${name} for a table of its own.`, 'Rename yours, and import it again.');
  }
  return all.filter(({ name }) => !KIT_TABLE.test(name) && (!wanted?.length || wanted.includes(name)));
}

/** Makes the tables where they do not exist, so that tests and development can start from nothing. */
function baseline(drafts: Drafted[]): string[] {
  const specOf = (field: FieldDraft): object => {
    const target = drafts.find(({ name }) => name === field.target);
    return { ...columnSpec(field), table: target?.table.name, key: target?.options.key && target.key };
  };
  const [made, later] = [new Set<string>(), [] as string[]];
  const lines = [
    '// The imported database has these tables already. An empty one, as for tests, gets their likeness.',
    `if (await schema.hasTable(${source(drafts[0]?.table.name)})) return;`,
  ];
  for (const { name, table, key, fields, options } of targetsFirst(drafts)) {
    made.add(name);
    const spec = { owner: false, version: options.version, key: options.key && key };
    const isReady = ({ target }: FieldDraft): boolean => !target || made.has(target);
    const columns = Object.fromEntries(fields.filter(isReady).map((field) => [field.name, specOf(field)]));
    lines.push(`await schema.createTable(${[table.name, block(columns, '  '), spec].map(source).join(', ')});`);
    for (const field of fields.filter((one) => !isReady(one))) {
      later.push(`await schema.addField(${[table.name, field.name, specOf(field), spec].map(source).join(', ')});`);
    }
  }
  return [...lines, ...later];
}

function targetsFirst(drafts: Drafted[]): Drafted[] {
  const seen = new Set<Drafted>();
  const visit = (draft: Drafted): Drafted[] => {
    if (seen.has(draft)) return [];
    seen.add(draft);
    return [...drafts.filter(({ name }) => draft.fields.some(({ target }) => target === name)).flatMap(visit), draft];
  };
  return drafts.flatMap(visit);
}
