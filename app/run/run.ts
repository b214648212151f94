import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Settings } from '../server/settings.ts';
import { startApp } from '../server/start-app.ts';
import { createAdmin } from './create-admin.ts';
import { createMigration } from './create-migration.ts';
import { loadApp } from './load-app.ts';
import { serveApp, tellMigrations } from './serve.ts';

const USAGE = `Commands:
  start                                  Migrate, then serve
  dev                                    The same in the development profile, reloading when a file changes
  migrate                                Only migrate
  create-admin USERNAME EMAIL [--tenant] Ask for a password, or read it from standard input
  create-migration [WORDS]               Write a migration for what the entities have and the tables lack
With --dev, any of them uses the development profile.`;

/**
 * An application's command line. `module` is the file that exports it, in `src/`; the folder above is its root, and
 * a `.env` file there is read.
 *
 * @example
 * ```ts
 * import { run } from 'skinsmith/app';
 *
 * await run(new URL('./app.ts', import.meta.url));
 * ```
 */
export async function run(module: URL, args: string[] = process.argv.slice(2)): Promise<void> {
  try {
    const options = { dev: { type: 'boolean' }, tenant: { type: 'string' }, help: { type: 'boolean' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [command = 'start', ...rest] = positionals;
    if (values.help) return console.log(USAGE);
    const root = fileURLToPath(new URL('..', module));
    if (existsSync(join(root, '.env'))) process.loadEnvFile(join(root, '.env'));
    const isDevelopment = values.dev || command === 'dev' || command === 'create-migration';
    const settings: Partial<Settings> = { root, ...(isDevelopment && { profile: 'development' }) };

    if (command === 'start' || command === 'dev')
      return await serveApp(module, settings, { reloads: command === 'dev' });
    if (command === 'create-migration') return await createMigration(await loadApp(module), settings, rest);
    if (command !== 'migrate' && command !== 'create-admin')
      throw new Error(`There is no command "${command}".\n${USAGE}`);
    const app = await startApp(await loadApp(module), settings);
    try {
      tellMigrations(app);
      if (command === 'create-admin') await createAdmin(app, rest, values.tenant);
      else if (!app.migrated.length) console.log('The schema is up to date.');
    } finally {
      await app.close();
    }
  } catch (error) {
    // A plain Error is one of ours, whose message says what to do. For any other, the stack says where.
    console.error(
      error instanceof Error && (error.name === 'Error' || 'code' in error) && error.message ? error.message : error,
    );
    process.exitCode = 1;
  }
}
