import { loadImportDatabase } from '../../importers/lazy.ts';
import { askFor } from '../ask.ts';
import { defineCommand } from '../command.ts';
import { dryRunOption, generatedOutcome } from '../generated-outcome.ts';
import { listOption } from '../options.ts';

export const importDatabase = defineCommand({
  usage: 'import-database [url]',
  summary: "Add an entity with its screens for each of a database's tables",
  examples: [
    ['postgres://localhost/legacy', 'Every table of the current schema'],
    ['old.sqlite --table customer invoice', 'Two tables of an SQLite file'],
  ],
  options: (yargs) =>
    yargs
      .positional('url', { type: 'string', describe: 'postgres://..., sqlite:FILE or a file (default: DATABASE_URL)' })
      .options({ table: listOption('Only these tables'), 'dry-run': dryRunOption }),
  async run(args) {
    const url = args.url ?? (process.env.DATABASE_URL || (await askFor('URL', 'Which database should be read?')));
    const { importDatabase } = await loadImportDatabase();
    const { warnings, ...imported } = await importDatabase(url, { ...args, tables: args.table });
    const next =
      'Next: set DATABASE_URL to that database, which the kit adds its app_ tables to; create-admin; npm start';
    return { ...generatedOutcome(imported, args.dryRun, next), warnings };
  },
});
