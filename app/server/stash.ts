import { DAY } from '../names.ts';
import type { Context } from './context.ts';

/** Values that belong to one browser, in the database, until it closes or logs out. From `ctx.session`. */
export class Stash {
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  async get<T>(name: string): Promise<T | undefined> {
    return (await this.entries(name))[name] as T | undefined;
  }

  /** Anything that JSON can hold. It is kept for a day unless `lifetime`, in milliseconds, says otherwise. */
  async set(name: string, value: unknown, lifetime = DAY): Promise<void> {
    const kept = { value: JSON.stringify(value), expires: Date.now() + lifetime };
    await this.#kit
      .insertInto('app_stash')
      .values({ browser: this.#ctx.visit.browser, name, ...kept })
      .onConflict((clash) => clash.columns(['browser', 'name']).doUpdateSet(kept))
      .execute();
  }

  /** Gives a value to one caller only. */
  async take<T>(name: string): Promise<T | undefined> {
    const taken = await this.#kit
      .deleteFrom('app_stash')
      .where((eb) => eb.and({ browser: this.#ctx.visit.browser, name }))
      .returningAll()
      .executeTakeFirst();
    return taken && taken.expires > Date.now() ? JSON.parse(taken.value) : undefined;
  }

  async entries(only?: string): Promise<Record<string, unknown>> {
    const which = { browser: this.#ctx.visit.browser, ...(only !== undefined && { name: only }) };
    const query = this.#kit.selectFrom('app_stash').selectAll().where('expires', '>', Date.now());
    const rows = await query.where((eb) => eb.and(which)).execute();
    return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
  }

  get #kit() {
    return this.#ctx.app.database.kit;
  }
}
