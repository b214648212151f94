import type { ConversationRecord } from '../data/kit-tables.ts';
import type { Untyped } from '../forms/field-types.ts';
import { MINUTE } from '../names.ts';
import { randomToken } from '../security/tokens.ts';
import type { Context } from '../server/context.ts';
import { Detour } from './responses.ts';
import { type Destination, hrefOf } from './route.ts';

export interface ConversationKind<State extends object = object> {
  name: string;
  /** What a new one starts with. State is stored as JSON. */
  initial?: (() => State) | undefined;
  /** Default: 240. */
  idleMinutes?: number | undefined;
  /** Where acting in one that has ended leads. Default: `/`. */
  whenEnded?: Destination | undefined;
}

export interface BeginOptions {
  /** Goes on with the current conversation, if it is of this kind. */
  join?: boolean;
  /** Reads the current one's state and keeps its own changes apart. */
  nested?: boolean;
}

/**
 * Declares a kind of conversation: one task's state, kept apart for each tab that starts it.
 *
 * @example
 * ```ts
 * import { conversation, route } from 'skinsmith/app';
 *
 * const booking = conversation<{ hotel: number; room?: string }>('booking', { whenEnded: route('/hotels') });
 * ```
 */
export function conversation<State extends object>(
  name: string,
  options: Omit<ConversationKind<State>, 'name'> = {},
): ConversationKind<State> {
  return { name, ...options };
}

interface Level {
  id: string;
  name: string;
  /** Its parent's, under its own. */
  state: Untyped;
  /** The parent's values as JSON, to tell which are its own. */
  inherited: Map<string, string>;
  /** Its row, once it has one. */
  saved?: Pick<ConversationRecord, 'state' | 'user_id' | 'expires'>;
}

/** How long the whole tree may idle. It stands in the root's state. */
const IDLE = '$idle';
const ID = /^[\w-]+$/;

/** The conversation that the request is in, if any. From `ctx.conversation`. */
export class Conversation {
  readonly #ctx: Context;
  /** From the root to the current one. */
  #levels: Level[] = [];
  #ended: Level[] = [];

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  get id(): string | undefined {
    return this.#levels.at(-1)?.id;
  }

  get isNested(): boolean {
    return this.#levels.length > 1;
  }

  /** The current state, of whatever kind; after the end, the last. */
  get state(): Untyped | undefined {
    return (this.#levels.at(-1) ?? this.#ended.at(-1))?.state;
  }

  is(kind: ConversationKind): boolean {
    return this.#levels.some(({ name }) => name === kind.name);
  }

  /** The state, to read and to change. Outside such a conversation, the user is sent to its `whenEnded`. */
  stateOf<State extends object>(kind: ConversationKind<State>): State {
    if (!this.is(kind)) throw ended(kind);
    return this.state as State;
  }

  /** Without `join` or `nested`, a new one that has nothing to do with the current one. Gives its state. */
  begin<State extends object>(
    kind: ConversationKind<State>,
    state?: NoInfer<Partial<State>>,
    { join = false, nested = false }: BeginOptions = {},
  ): State {
    if (join && this.is(kind)) return Object.assign(this.stateOf(kind), state);
    if (nested && !this.id) throw ended(kind);
    const fresh = nested && this.is(kind) ? {} : kind.initial?.();
    if (!nested) this.#levels = [];
    const idle = nested ? {} : { [IDLE]: (kind.idleMinutes ?? 240) * MINUTE };
    return this.#push(randomToken(12), kind.name, { ...fresh, ...state, ...idle }).state as State;
  }

  /** Goes back to the parent, if there is one. Ending the root ends all that are nested in it. */
  end({ root = false } = {}): void {
    this.#ended.push(...this.#levels.splice(root ? 0 : -1));
  }

  /** @internal With `lock`, other requests of the same conversation wait for this transaction. */
  async restore({ lock = false } = {}): Promise<void> {
    const { visit, app, identity } = this.#ctx;
    const id = visit.url.searchParams.get('cid') ?? '';
    this.#levels = [];
    this.#ended = [];
    if (!ID.test(id)) return;
    const all = app.database.kit.selectFrom('app_conversation');
    const query = all
      .selectAll()
      .where('root', '=', all.select('root').where('id', '=', id))
      .where('browser', '=', visit.browser)
      .where('expires', '>', Date.now())
      .orderBy('id');
    const tree = await (lock && app.database.engine === 'postgres' ? query.forUpdate() : query).execute();
    const lineOf = (wanted: string | null): ConversationRecord[] => {
      const record = tree.find((one) => one.id === wanted);
      return record ? [...lineOf(record.parent), record] : [];
    };
    const line = lineOf(id);
    // One that a guest began goes on after they have signed in.
    if (line.some(({ user_id }) => user_id !== null && user_id !== identity.user?.id)) return;
    for (const record of line) this.#push(record.id, record.name, JSON.parse(record.state)).saved = record;
  }

  /** @internal Whether the request names one of this user's that was left idle for too long. */
  async hasTimedOut(): Promise<boolean> {
    const { visit, app, identity } = this.#ctx;
    const id = visit.url.searchParams.get('cid') ?? '';
    if (!ID.test(id)) return false;
    const record = await app.database.kit
      .selectFrom('app_conversation')
      .select('user_id')
      .where((eb) => eb.and({ id, browser: visit.browser }))
      .where('expires', '<=', Date.now())
      .executeTakeFirst();
    return record !== undefined && (record.user_id === null || record.user_id === identity.user?.id);
  }

  /** @internal Writes only what has changed. */
  async save(): Promise<void> {
    const { app, visit, identity } = this.#ctx;
    const { kit } = app.database;
    for (const level of this.#ended) {
      if (level.saved) await kit.deleteFrom('app_conversation').where('id', '=', level.id).execute();
      delete level.saved;
    }
    const [root] = this.#levels;
    if (!root) return;
    const idle = Number(root.state[IDLE]);
    const shared = { user_id: identity.user?.id ?? null, expires: Date.now() + idle };
    const before = root.saved;
    for (const [depth, level] of this.#levels.entries()) {
      const { id, name, saved } = level;
      const own = Object.entries(level.state).filter(
        ([key, value]) => level.inherited.get(key) !== JSON.stringify(value),
      );
      const state = JSON.stringify(Object.fromEntries(own));
      if (!saved) {
        const place = { root: root.id, parent: this.#levels[depth - 1]?.id ?? null, browser: visit.browser };
        await kit
          .insertInto('app_conversation')
          .values({ id, name, state, ...place, ...shared })
          .execute();
      } else if (saved.state !== state)
        await kit.updateTable('app_conversation').set({ state }).where('id', '=', id).execute();
      level.saved = { state, ...shared };
    }
    if (before && (before.user_id !== shared.user_id || shared.expires - before.expires > idle / 100)) {
      await kit.updateTable('app_conversation').set(shared).where('root', '=', root.id).execute();
    }
  }

  #push(id: string, name: string, own: Untyped): Level {
    const parent = this.#levels.at(-1)?.state ?? {};
    const inherited = new Map(Object.entries(parent).map(([key, value]) => [key, JSON.stringify(value)]));
    const level = { id, name, inherited, state: { ...structuredClone(parent), ...own } };
    this.#levels.push(level);
    return level;
  }
}

export function ended({ whenEnded }: ConversationKind): Detour {
  return new Detour(whenEnded ? hrefOf(whenEnded, {}) : '/', 'app.error.ended');
}
