import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { sql } from 'kysely';
import { DAY } from '../names.ts';
import type { Application } from './application.ts';

const EXPIRING = ['app_stash', 'app_throttle', 'app_remember', 'app_push'] as const;
const UNUSED_FILE_AGE = 2 * DAY;
const TIMED_OUT_AGE = 7 * DAY;
const FILES_AT_ONCE = 2000;

/** Any number of processes may run this at once. */
export async function sweep(app: Application): Promise<void> {
  const { kit } = app.database;
  for (const table of EXPIRING) await kit.deleteFrom(table).where('expires', '<', Date.now()).execute();
  for (const table of ['app_session', 'app_verification'] as const) {
    await kit.deleteFrom(table).where('expiresAt', '<', new Date().toISOString()).execute();
  }
  await emptyTimedOutConversations(app);
  await removeUnusedFiles(app);
  await app.outbox.deliver();
}

/** The row stays a while, to tell a form that comes too late from one that comes twice. */
async function emptyTimedOutConversations({ database: { kit } }: Application): Promise<void> {
  const now = Date.now();
  await kit
    .deleteFrom('app_conversation')
    .where('expires', '<', now - TIMED_OUT_AGE)
    .execute();
  const timedOut = kit.updateTable('app_conversation').where('expires', '<', now);
  await timedOut.where('state', '!=', '{}').set({ state: '{}' }).execute();
}

async function removeUnusedFiles(app: Application): Promise<void> {
  const { kit } = app.database;
  const due = kit
    .selectFrom('app_file')
    .select('id')
    .where('checked', '<', Date.now() - UNUSED_FILE_AGE);
  const ids = (await due.limit(FILES_AT_ONCE).execute()).map(({ id }) => id);
  if (!ids.length) return;
  const used = await usedAmong(app, ids);
  if (used.size)
    await kit
      .updateTable('app_file')
      .set({ checked: Date.now() })
      .where('id', 'in', [...used])
      .execute();
  for (const id of ids.filter((one) => !used.has(one))) {
    await rm(join(app.settings.uploads, id), { force: true });
    await kit.deleteFrom('app_file').where('id', '=', id).execute();
  }
}

async function usedAmong({ database, entities }: Application, ids: string[]): Promise<Set<string>> {
  const used = new Set<string>();
  for (const { table, columns } of entities.values()) {
    for (const { column, field } of columns.values()) {
      if (field.type !== 'file') continue;
      const json = database.engine === 'postgres' ? sql`${sql.id(column)}::json` : sql.id(column);
      const id = sql<string>`(${json} ->> 'id')`;
      const rows = await database.db.selectFrom(table).select(id.as('id')).where(id, 'in', ids).execute();
      for (const row of rows) used.add(row.id);
    }
  }
  for (const table of ['app_conversation', 'app_process'] as const) {
    const holding = await database.kit.selectFrom(table).select('state').where('state', 'like', '%"size":%').execute();
    for (const id of ids) if (holding.some(({ state }) => state.includes(id))) used.add(id);
  }
  return used;
}
