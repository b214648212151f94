import { Invalid } from '../errors.ts';
import type { Untyped, Values } from '../forms/field-types.ts';
import type { Posted } from '../forms/posted.ts';
import { emptyValueOf } from '../forms/rules.ts';
import type { Awaitable } from '../names.ts';
import type { Context } from '../server/context.ts';
import type { AnyEntity, AnyRow, Changes, IdOf, Row } from './entity.ts';
import { linkedIds } from './validate-record.ts';

/** Each replaces what the home does, and may call `proceed` for the usual. */
export interface HomeOverrides<E extends AnyEntity> {
  /** What a new record starts with, over the fields' defaults. */
  create?(ctx: Context): Awaitable<Changes<E>>;
  find?(ctx: Context, id: IdOf<E>): Promise<Row<E>>;
  persist?(ctx: Context, values: Changes<E>, proceed: (values: Changes<E>) => Promise<Row<E>>): Promise<Row<E>>;
  update?(
    ctx: Context,
    stored: Row<E>,
    values: Changes<E>,
    proceed: (values: Changes<E>) => Promise<Row<E>>,
  ): Promise<Row<E>>;
  remove?(ctx: Context, stored: Row<E>, proceed: () => Promise<void>): Promise<void>;
}

export interface HomeKind<E extends AnyEntity> {
  entity: E;
  /** With an id, the stored record, or 404. Without, a new one. */
  open(ctx: Context, id?: IdOf<E> | null): Promise<Home<E>>;
}

/** What a conversation holds of a record: the changes so far, and the version that they were made to. */
interface Staged {
  values: Untyped;
  version: number | undefined;
}

/** One record, stored or new, with what is done to it. */
export class Home<E extends AnyEntity> {
  /** As the database has it. */
  stored: Row<E> | undefined;
  readonly #ctx: Context;
  readonly #entity: E;
  readonly #overrides: HomeOverrides<E>;
  /** A stored record's collections, or all that a new one starts with. */
  #unstored: Untyped = {};
  /** Once it is, the version in the form is out of date. */
  #isWritten = false;

  constructor(ctx: Context, entity: E, overrides: HomeOverrides<E>) {
    this.#ctx = ctx;
    this.#entity = entity;
    this.#overrides = overrides;
  }

  /** Whether it is stored already. */
  get managed(): boolean {
    return this.stored !== undefined;
  }

  /** With its collections, and the changes that the conversation holds. A new one's required fields are still null. */
  get instance(): Values<E['fields']> & { id?: IdOf<E>; version?: number } {
    return { ...this.#unstored, ...this.stored, ...this.#staged?.values } as never;
  }

  /** Validates changes and keeps them in the conversation. Nothing is written before `save`. */
  async stage(values: Changes<E>): Promise<void> {
    const { conversation } = this.#ctx;
    if (!conversation.id || !conversation.state) throw new TypeError('Begin a conversation before staging changes.');
    const staged = { values: { ...this.#staged?.values, ...values }, version: this.#version };
    const faults = await this.#ctx
      .store(this.#entity)
      .faults({ ...this.#start, ...staged.values } as Changes<E>, this.stored);
    // What a later step will ask for is not missed yet.
    const now = faults.filter(({ field }) => field === undefined || field in values);
    if (now.length) throw new Invalid(...now);
    conversation.state[this.#key] = staged;
  }

  /** Drops the conversation's changes, and reads the record again. */
  async refresh(): Promise<void> {
    this.#unstage();
    await this.load(this.stored?.id as IdOf<E> | undefined);
  }

  /** `persist` or `update`. */
  save(values: Changes<E> = {}): Promise<Row<E>> {
    return this.managed ? this.update(values) : this.persist(values);
  }

  async persist(values: Changes<E> = {}): Promise<Row<E>> {
    const all = { ...this.#start, ...this.#staged?.values, ...values } as Changes<E>;
    const proceed = (final: Changes<E>): Promise<Row<E>> => this.#ctx.store(this.#entity).insert(final);
    return this.#become(await (this.#overrides.persist?.(this.#ctx, all, proceed) ?? proceed(all)), all);
  }

  /** Throws `Conflict` if the record has changed since its form was shown, or since changes were first staged. */
  async update(values: Changes<E> = {}): Promise<Row<E>> {
    const [stored, all] = [this.#required, { ...this.#staged?.values, ...values } as Changes<E>];
    const proceed = (final: Changes<E>): Promise<Row<E>> => this.#ctx.store(this.#entity).update(this.#ref, final);
    return this.#become(await (this.#overrides.update?.(this.#ctx, stored, all, proceed) ?? proceed(all)), all);
  }

  async remove(): Promise<void> {
    const proceed = (): Promise<void> => this.#ctx.store(this.#entity).delete(this.#ref);
    await (this.#overrides.remove?.(this.#ctx, this.#required, proceed) ?? proceed());
    this.#unstage();
  }

  /** @internal */
  async load(id: IdOf<E> | null | undefined): Promise<this> {
    const [ctx, entity] = [this.#ctx, this.#entity];
    if (id === undefined || id === null) {
      const defaults = Object.entries(entity.fields).map(([name, field]) => [
        name,
        field.default ?? emptyValueOf(field),
      ]);
      this.#unstored = { ...Object.fromEntries(defaults), ...(await this.#overrides.create?.(ctx)) };
      return this;
    }
    this.stored = await (this.#overrides.find?.(ctx, id) ?? ctx.store(entity).get(id));
    for (const name of entity.joins.keys())
      this.#unstored[name] = await linkedIds(ctx, entity, this.stored as AnyRow, name);
    return this;
  }

  get #start(): Untyped {
    return this.managed ? {} : this.#unstored;
  }

  get #key(): string {
    return `$${this.#entity.name}:${this.stored?.id ?? 'new'}`;
  }

  get #staged(): Staged | undefined {
    return (this.#ctx.conversation.state?.[this.#key] ?? undefined) as Staged | undefined;
  }

  /** Null, so that a nested conversation does not see its parent's again. */
  #unstage(): void {
    const { state } = this.#ctx.conversation;
    if (state && this.#staged) state[this.#key] = null;
  }

  get #required(): Row<E> {
    if (!this.stored) throw new TypeError(`This ${this.#entity.name} is not stored yet.`);
    return this.stored;
  }

  get #version(): number | undefined {
    const { posted } = this.#ctx as { posted?: Posted };
    return (
      this.stored &&
      (this.#staged?.version ??
        (this.#isWritten ? undefined : posted?.versionOf(this.stored.id)) ??
        this.stored.version)
    );
  }

  get #ref(): { id: IdOf<E>; version: number } {
    return { id: this.#required.id as IdOf<E>, version: this.#version ?? 0 };
  }

  #become(row: Row<E>, values: Untyped): Row<E> {
    this.#unstage();
    this.#unstored = { ...this.#unstored, ...values };
    this.#isWritten = true;
    this.stored = row;
    return row;
  }
}

/**
 * Declares how one record of an entity is found, made, stored and removed.
 *
 * @example
 * ```ts
 * import { entity, field, home, page, route } from 'skinsmith/app';
 *
 * const note = entity('note', { fields: { title: field.string({ required: true }) } });
 * const noteHome = home(note, { create: () => ({ title: 'Untitled' }) });
 *
 * page(route(['/notes/{id}', '/new-note'], { id: field.integer() }))
 *   .load((ctx) => noteHome.open(ctx, ctx.params.id))
 *   .action('save', { input: note.pick('title') }, async (ctx) => ctx.here({ id: (await ctx.data.save(ctx.input)).id }))
 *   .view(async (ctx) => (await ctx.form('save', ctx.data.instance)).render());
 * ```
 */
export function home<E extends AnyEntity>(entity: E, overrides: HomeOverrides<E> = {}): HomeKind<E> {
  return { entity, open: (ctx, id) => new Home(ctx, entity, overrides).load(id) };
}
