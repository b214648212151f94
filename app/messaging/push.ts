import { sql } from 'kysely';
import { NotAuthorised, NotFound, NotLoggedIn } from '../errors.ts';
import { type Awaitable, MINUTE } from '../names.ts';
import { enforce, loggedIn, type Restrictions } from '../security/restrictions.ts';
import type { Context } from '../server/context.ts';

export interface TopicOptions {
  /** Who may subscribe. Default: `loggedIn`. */
  restrict?: Restrictions;
  /**
   * Whether the user may have a subtopic; `undefined` stands for all of them. Without it, a subtopic is a user's id
   * and only theirs, and a subscription to the bare topic gets only what has no subtopic.
   */
  allow?(ctx: Context, subtopic: string | undefined): Awaitable<boolean>;
}

export interface Topic<Data = unknown> extends TopicOptions {
  name: string;
  /** Sends JSON to the tenant's subscribers, in every process, once the transaction has committed. */
  publish(ctx: Context, data: Data, subtopic?: string | number): Promise<void>;
}

/** How long a browser that lost its connection can catch up. */
const KEPT = 10 * MINUTE;
const MOST_SUBSCRIPTIONS = 50;
const PUBLISHING_LOCK = 7_364_001;

/**
 * Declares what `rich-push` can subscribe to, at `/_app/push`. List it in the application's `topics`.
 *
 * @example
 * ```ts
 * import { type Context, topic } from 'skinsmith/app';
 *
 * export const progress = topic<{ percent: number }>('progress');
 *
 * const report = (ctx: Context) => progress.publish(ctx, { percent: 50 }, ctx.identity.user?.id);
 * ```
 */
export function topic<Data = unknown>(name: string, options: TopicOptions = {}): Topic<Data> {
  if (!/^[\w.-]+$/.test(name)) throw new TypeError(`"${name}" cannot name a topic. Use letters, digits, "." and "-".`);
  return {
    ...options,
    name,
    async publish(ctx, data, subtopic = '') {
      const { database, pushFeed } = ctx.app;
      const event = {
        topic: name,
        subtopic: String(subtopic),
        tenant: ctx.tenant ?? '',
        data: JSON.stringify(data ?? null),
      };
      await ctx.afterCommit(async () => {
        await database.transaction(async () => {
          // Readers go by the id, so ids must become visible in their order.
          if (database.engine === 'postgres')
            await sql`select pg_advisory_xact_lock(${PUBLISHING_LOCK})`.execute(database.db);
          await database.kit
            .insertInto('app_push')
            .values({ ...event, expires: Date.now() + KEPT })
            .execute();
        });
        pushFeed.poll();
      });
    },
  };
}

/** Answers `?topic=NAME&topic=NAME/SUBTOPIC` with a stream of server-sent events. */
export async function subscribe(ctx: Context): Promise<Response> {
  const { visit, app, identity } = ctx;
  const asked = visit.url.searchParams.getAll('topic');
  if (!asked.length || asked.length > MOST_SUBSCRIPTIONS) throw new NotFound();
  const wanted: { name: string; subtopic: string | undefined }[] = [];
  for (const path of asked) {
    const [name = '', subtopic] = path.split(/\/(.*)/s);
    const found = app.config.topics?.find((one) => one.name === name);
    if (!found) throw new NotFound();
    await enforce(ctx, found.restrict ?? loggedIn);
    const isAllowed = found.allow ? await found.allow(ctx, subtopic) : !subtopic || subtopic === identity.user?.id;
    if (!isAllowed) throw identity.loggedIn ? new NotAuthorised(`topic ${path}`) : new NotLoggedIn();
    wanted.push({ name, subtopic: subtopic ?? (found.allow ? undefined : '') });
  }
  const last = visit.header('last-event-id') ?? visit.url.searchParams.get('after') ?? '';
  const stream = await app.pushFeed.open(
    ({ topic, subtopic, tenant }) =>
      tenant === (ctx.tenant ?? '') &&
      wanted.some((one) => one.name === topic && (one.subtopic ?? subtopic) === subtopic),
    /^\d{1,15}$/.test(last) ? Number(last) : undefined,
  );
  return new Response(stream, { headers: { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' } });
}
