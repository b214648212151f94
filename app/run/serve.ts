import { existsSync, watch } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Settings } from '../server/settings.ts';
import { type RunningApp, startApp } from '../server/start-app.ts';
import { listen } from './listen.ts';
import { loadApp } from './load-app.ts';

const QUIET_BEFORE_RELOAD = 60;

export function tellMigrations({ migrated }: RunningApp): void {
  for (const name of migrated) console.log(`Migrated: ${name}`);
}

/** Without its skin no page can show, not even that of an error. So a wrong one stops the start, before any migration. */
async function start(module: URL, given: Partial<Settings>): Promise<RunningApp> {
  const config = await loadApp(module);
  for (const name of config.skins.choices) {
    await config.skins.handler.href(name).catch((cause: Error) => {
      throw new Error(`${fileURLToPath(module)} has "${name}" in skins.choices:\n${cause.message}`, { cause });
    });
  }
  return startApp(config, given);
}

export async function serveApp(
  module: URL,
  given: Partial<Settings>,
  { reloads }: { reloads: boolean },
): Promise<void> {
  let app = await start(module, given);
  /** Why the files as they are now do not load. */
  let broken: string | undefined;
  tellMigrations(app);
  const current = (): RunningApp =>
    broken ? { ...app, fetch: async () => new Response(broken, { status: 500 }) } : app;
  const server = await listen(current).catch(async (error) => {
    await app.close();
    throw error;
  });

  async function reload(): Promise<void> {
    try {
      const [old, fresh] = [app, await start(module, { ...given, port: app.settings.port })];
      [app, broken] = [fresh, undefined];
      tellMigrations(app);
      console.log('Reloaded.');
      old.endStreams();
      // Requests that it has begun need its database a little longer.
      setTimeout(() => void old.close(), 5000).unref();
    } catch (error) {
      broken = error instanceof Error ? error.message : String(error);
      console.error(broken);
    }
  }
  const stopWatching = reloads
    ? onChange([new URL('.', module), new URL('../migrations/', module)], reload)
    : undefined;

  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, async () => {
      stopWatching?.();
      await server.close();
      await app.close();
      process.exit();
    });
  }
  console.log(`Listening on ${server.url} (${app.settings.profile})`);
}

function onChange([sources, migrations]: [URL, URL], task: () => Promise<void>): () => void {
  let timer: NodeJS.Timeout | undefined;
  let last = Promise.resolve();
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      last = last.then(task);
    }, QUIET_BEFORE_RELOAD);
  };
  const watchers = [watch(fileURLToPath(sources), { recursive: true }, schedule)];
  // Only the list counts here: a migration that is half written must not run.
  if (existsSync(migrations)) watchers.push(watch(migrations, (_, name) => name === 'index.ts' && schedule()));
  return () => {
    for (const watcher of watchers) watcher.close();
  };
}
