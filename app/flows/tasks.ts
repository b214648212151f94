import { Invalid, NotFound, NotLoggedIn, Refusal } from '../errors.ts';
import type { Untyped } from '../forms/field-types.ts';
import { applyRules } from '../forms/rules.ts';
import { ADMIN } from '../security/access-rules.ts';
import type { Context } from '../server/context.ts';
import type { Place, Position } from './graph.ts';
import type { Process, ProcessContext, ProcessStop } from './process.ts';
import { copyInput, inputFor } from './step.ts';

export interface Task {
  id: number;
  title: string;
  /** The names of its process and its step. */
  process: string;
  step: string;
  processId: number;
  /** Whose it is. While it is nobody's, it is offered to `role`. */
  userId: string | null;
  role: string | null;
  created: string;
}

export interface OpenTask extends Task, Place<ProcessContext, ProcessStop> {
  position: Position;
  context: ProcessContext;
}

const withState = (ctx: Context, state: object): ProcessContext => Object.create(ctx, { state: { value: state } });

/** Processes and the user's tasks in them, within the tenant. From `ctx.tasks`. */
export class Tasks {
  readonly #ctx: Context;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  /** Runs the process to its first task, and gives its id. */
  start<State extends object, G>(process: Process<State, G>, state: NoInfer<State>): Promise<number> {
    const { app, tenant = '' } = this.#ctx;
    const known = app.processes.get(process.name);
    if (!known) throw new TypeError(`Add the process "${process.name}" to the application's processes.`);
    return app.database.atomically(async () => {
      const record = { name: process.name, tenant, position: '[]', state: '{}' };
      const { id } = await this.#kit.insertInto('app_process').values(record).returning('id').executeTakeFirstOrThrow();
      const context = withState(this.#ctx, structuredClone(state));
      await this.#arrive(known, id, context, await known.graph.start(context));
      return id;
    });
  }

  /** A process's state, its step, and the end that it has reached, if any. No permission is checked. */
  async status<State extends object, G>(
    process: Process<State, G>,
    id: number,
  ): Promise<{ state: State; step: string | undefined; outcome: string | null } | undefined> {
    const which = { id, name: process.name, tenant: this.#ctx.tenant ?? '' };
    const found = await this.#kit
      .selectFrom('app_process')
      .selectAll()
      .where((eb) => eb.and(which))
      .executeTakeFirst();
    const step = found && (JSON.parse(found.position) as Position).at(-1)?.value;
    return found && { state: JSON.parse(found.state), step, outcome: found.outcome };
  }

  /** The user's own and those offered to their roles, the oldest first. */
  async list({ limit = 200 } = {}): Promise<Task[]> {
    return (await this.#mine.orderBy('app_task.id').limit(limit).execute()).map(taskOf);
  }

  /** Makes an offered task the user's own. */
  async claim(id: number): Promise<void> {
    const user = this.#ctx.identity.user?.id ?? null;
    await this.open(id);
    const update = this.#kit.updateTable('app_task').set({ user_id: user }).where('id', '=', id);
    const free = update.where((eb) => eb.or([eb('user_id', 'is', null), eb('user_id', '=', user)]));
    if (!(await free.executeTakeFirst()).numUpdatedRows) throw new Refusal(409, 'app.tasks.gone');
  }

  /** Offers it to its role again. */
  async release(id: number): Promise<void> {
    if ((await this.open(id)).role)
      await this.#kit.updateTable('app_task').set({ user_id: null }).where('id', '=', id).execute();
  }

  /** Takes a transition. Of two who do so at once, one is refused. */
  complete(id: number, transition: string, given: Untyped = {}): Promise<void> {
    return this.#ctx.transaction(async () => {
      const { stop = {}, transitions, context, position, process: name, processId } = await this.open(id);
      const process = this.#ctx.app.processes.get(name);
      if (!process || !transitions.includes(transition)) throw new Refusal(400, 'app.error.badRequest');
      const input = checkedInput(this.#ctx, stop, transition, given);
      const { numDeletedRows } = await this.#kit.deleteFrom('app_task').where('id', '=', id).executeTakeFirst();
      if (!numDeletedRows) throw new Refusal(409, 'app.tasks.gone');
      copyInput(stop, input, context.state);
      await stop.on?.[transition]?.(Object.assign(context, { input }));
      await this.#arrive(process, processId, context, await process.graph.advance(context, position, transition));
    });
  }

  /** @internal One of the user's tasks, with its step. */
  async open(id: number): Promise<OpenTask> {
    const found = await this.#mine.select(['position', 'state']).where('app_task.id', '=', id).executeTakeFirst();
    if (!found) throw new NotFound('app.tasks.gone');
    const position: Position = JSON.parse(found.position);
    const place = this.#ctx.app.processes.get(found.name)?.graph.locate(position);
    if (!place) throw new Error(`Task ${id} waits in "${found.step}" of ${found.name}, which the application lacks.`);
    return { ...taskOf(found), ...place, position, context: withState(this.#ctx, JSON.parse(found.state)) };
  }

  async #arrive(process: Process, id: number, context: ProcessContext, position: Position): Promise<void> {
    const { stop = {}, step = '', transitions = [] } = process.graph.locate(position) ?? {};
    if (transitions.length) {
      const holder = typeof stop.assign === 'function' ? await stop.assign(context) : stop.assign;
      const title = typeof stop.title === 'function' ? await stop.title(context) : (stop.title ?? step);
      const whose = holder && 'user' in holder ? { user_id: holder.user } : { role: holder?.role ?? ADMIN };
      await this.#kit
        .insertInto('app_task')
        .values({ process_id: id, step, title, created: Date.now(), ...whose })
        .execute();
    } else await stop.run?.(context);
    const stored = {
      position: JSON.stringify(position),
      state: JSON.stringify(context.state),
      outcome: transitions.length ? null : step,
    };
    await this.#kit.updateTable('app_process').set(stored).where('id', '=', id).execute();
  }

  get #kit() {
    return this.#ctx.app.database.kit;
  }

  get #mine() {
    const { identity, isSystem, tenant = '' } = this.#ctx;
    const all = this.#kit
      .selectFrom('app_task')
      .innerJoin('app_process', 'app_process.id', 'app_task.process_id')
      .selectAll('app_task')
      .select('name')
      .where('tenant', '=', tenant);
    if (isSystem) return all;
    const { user, roles } = identity;
    if (!user) throw new NotLoggedIn();
    const held = roles.flatMap(({ role, group }) => (group ? [] : role));
    // The task of a deleted user falls to the administrators.
    return all.where((eb) =>
      eb.or([
        eb('user_id', '=', user.id),
        ...(held.length ? [eb('user_id', 'is', null).and(eb.fn.coalesce('role', eb.val(ADMIN)), 'in', held)] : []),
      ]),
    );
  }
}

function taskOf(record: {
  id: number;
  title: string;
  name: string;
  step: string;
  process_id: number;
  user_id: string | null;
  role: string | null;
  created: number;
}): Task {
  const { id, title, name, step, process_id, user_id, role, created } = record;
  return {
    id,
    title,
    process: name,
    step,
    processId: process_id,
    userId: user_id,
    role,
    created: new Date(created).toISOString(),
  };
}

function checkedInput({ timeZone }: Context, stop: ProcessStop, transition: string, given: Untyped): Untyped {
  const input: Untyped = {};
  for (const [name, field] of Object.entries(inputFor(stop, transition))) {
    const checked = applyRules(field, given[name], timeZone);
    if (checked.fault) throw new Invalid({ ...checked.fault, field: name });
    input[name] = checked.value;
  }
  return input;
}
