import { sql } from 'kysely';
import type { Database } from '../data/database.ts';
import { MINUTE } from '../names.ts';
import { digest } from './tokens.ts';

export interface Limit {
  attempts: number;
  minutes: number;
}

/** Counts an attempt, in the database and so across processes, and tells whether it is within the limit. */
export async function attempt({ kit }: Database, what: string, { attempts, minutes }: Limit): Promise<boolean> {
  const now = Date.now();
  const isOver = sql`app_throttle.expires <= ${now}`;
  const { count } = await kit
    .insertInto('app_throttle')
    .values({ name: digest(what), count: 1, expires: now + minutes * MINUTE })
    .onConflict((clash) =>
      clash.column('name').doUpdateSet({
        count: sql`case when ${isOver} then 1 else app_throttle.count + 1 end`,
        expires: sql`case when ${isOver} then excluded.expires else app_throttle.expires end`,
      }),
    )
    .returning('count')
    .executeTakeFirstOrThrow();
  return count <= attempts;
}

/** Takes back the attempt that succeeded, or with `all` every one. */
export async function forgive({ kit }: Database, what: string, { all = false } = {}): Promise<void> {
  const update = kit.updateTable('app_throttle').set({ count: all ? 0 : sql`count - 1` });
  await update.where('name', '=', digest(what)).execute();
}
