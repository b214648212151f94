import type { Awaitable } from '../names.ts';
import type { Holder } from '../security/permissions.ts';
import type { Context } from '../server/context.ts';
import { type CheckedSteps, type EndOf, Graph, type Nestable, type Steps, type TransitionOf } from './graph.ts';
import type { StateFields, StepOptions } from './step.ts';

/** The context of whoever moves the process on, with its state. */
export type ProcessContext<State = object> = Context & { state: State };

export interface TaskOptions<Ctx> {
  /** What the task list says. */
  title: string | ((ctx: Ctx) => Awaitable<string>);
  /** A user, or a role of which anyone may take it. */
  assign: Holder | ((ctx: Ctx) => Awaitable<Holder>);
}

export type ProcessStop = StepOptions<ProcessContext> &
  Partial<TaskOptions<ProcessContext>> & { run?(ctx: ProcessContext): Awaitable<unknown> };

/** A long-running process. `ctx.tasks.start` starts one. */
export class Process<State extends object = object, G = unknown> {
  readonly name: string;
  /** @internal */
  readonly graph: Graph<ProcessContext, ProcessStop>;
  /** Only for its type. */
  declare readonly state?: State;

  constructor(name: string, start: string, steps: Steps) {
    this.name = name;
    this.graph = new Graph(`The process ${name}`, start, steps);
  }

  /** A step that waits in someone's task list. */
  task<Step extends keyof G & string, Input extends StateFields<State> = Record<never, never>>(
    step: Step,
    options: TaskOptions<ProcessContext<State>> & StepOptions<ProcessContext<State>, Input, TransitionOf<G, Step>>,
  ): this {
    this.graph.define(step, { stop: options as never });
    return this;
  }

  decision<Step extends keyof G & string>(
    step: Step,
    decide: (ctx: ProcessContext<State>) => Awaitable<NoInfer<TransitionOf<G, Step>>>,
  ): this {
    this.graph.define(step, { decide: decide as never });
    return this;
  }

  /** Runs another process's steps on this one's state. The end that it reaches names the transition to take. */
  subprocess<Step extends keyof G & string, Inner extends object, H>(
    step: Step,
    inner: Process<Inner, H> & Nestable<State, TransitionOf<G, Step>, Inner, H>,
  ): this {
    this.graph.define(step, { subflow: inner.graph });
    return this;
  }

  end(step: EndOf<G>, run: (ctx: ProcessContext<State>) => Awaitable<unknown>): this {
    this.graph.define(step, { stop: { run: run as never } });
    return this;
  }
}

/**
 * Declares a process: a flow that outlasts sessions, and whose steps are tasks for users and roles. `state` is only a
 * sample of the type; each start gives the real one, which is stored as JSON.
 *
 * @example
 * ```ts
 * import { businessProcess } from 'skinsmith/app';
 *
 * export const expense = businessProcess('expense', {
 *   state: {} as { amount: string },
 *   start: 'review',
 *   steps: { review: { approve: 'paid', reject: 'refused' }, paid: {}, refused: {} },
 * }).task('review', { title: ({ state }) => `Approve ${state.amount}`, assign: { role: 'manager' } });
 * ```
 */
export function businessProcess<State extends object, const G extends CheckedSteps<G>>(
  name: string,
  { start, steps }: { state: State; start: NoInfer<keyof G & string>; steps: G },
): Process<State, G> {
  return new Process(name, start, steps as Steps);
}
