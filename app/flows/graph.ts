// The graph under a page flow or a process. XState holds its transitions; a position is a stack of its snapshots.
import { type AnyMachineSnapshot, type AnyStateMachine, createMachine, initialTransition, transition } from 'xstate';
import type { Awaitable } from '../names.ts';

/** Each step, with the step that each of its transitions leads to. A step with none is an end. */
export type Steps<Name extends string = string> = Record<Name, Record<string, Name>>;

/** Holds `steps` to names that it has itself. */
export type CheckedSteps<G> = { [Name in keyof G]: Record<string, keyof G> };
export type TransitionOf<G, Step extends keyof G> = keyof G[Step] & string;
export type EndOf<G> = { [Name in keyof G]: keyof G[Name] extends never ? Name : never }[keyof G] & string;

/** Holds an inner graph to the outer one's state, and its ends to the transitions of the step that runs it. */
export type Nestable<State, Transition, InnerState, InnerSteps> = NoInfer<
  [State, EndOf<InnerSteps>] extends [InnerState, Transition]
    ? unknown
    : 'needs its state, and a transition for each end'
>;

/** A snapshot for the graph, and one more for each sub-flow that is open. */
export type Position = { value: string }[];

export type GraphNode<Ctx, Stop> =
  | { decide(ctx: Ctx): Awaitable<string> }
  | { subflow: Graph<Ctx, Stop> }
  /** Where the graph waits for someone, or ends. */
  | { stop: Stop };

export interface Place<Ctx, Stop> {
  graph: Graph<Ctx, Stop>;
  step: string;
  stop: Stop | undefined;
  transitions: string[];
}

const MOST_STEPS_AT_ONCE = 1000;

export class Graph<Ctx, Stop> {
  readonly name: string;
  readonly #steps: Steps;
  readonly #nodes = new Map<string, GraphNode<Ctx, Stop>>();
  readonly #machine: AnyStateMachine;

  constructor(name: string, start: string, steps: Steps) {
    this.name = name;
    this.#steps = steps;
    for (const target of [start, ...Object.values(steps).flatMap(Object.values)]) {
      if (!Object.hasOwn(steps, target))
        throw new TypeError(`${name} leads to "${target}", which is none of its steps.`);
    }
    const odd = Object.entries(steps)
      .flatMap(([step, on]) => [step, ...Object.keys(on)])
      .find((word) => !/^[a-z]\w*$/i.test(word));
    if (odd) throw new TypeError(`${name}: "${odd}" cannot name a step or a transition. Use one word.`);
    const states = Object.entries(steps).map(([step, on]) => [
      step,
      Object.keys(on).length ? { on } : { type: 'final' },
    ]);
    this.#machine = createMachine({ initial: start, states: Object.fromEntries(states) });
  }

  define(step: string, node: GraphNode<Ctx, Stop>): void {
    if (!Object.hasOwn(this.#steps, step)) throw new TypeError(`${this.name} has no step "${step}".`);
    this.#nodes.set(step, node);
  }

  check(seen = new Set<object>()): void {
    seen.add(this);
    for (const [step, transitions] of Object.entries(this.#steps)) {
      const node = this.#nodes.get(step);
      if (!node && Object.keys(transitions).length)
        throw new Error(`${this.name} does not say what its step "${step}" is.`);
      if (!node || !('subflow' in node)) continue;
      const ends = Object.entries(node.subflow.#steps).filter(([, on]) => !Object.keys(on).length);
      const [unheard] = ends.find(([end]) => !(end in transitions)) ?? [];
      if (unheard) throw new Error(`${this.name}: "${step}" needs a transition "${unheard}", an end of its sub-flow.`);
      if (!seen.has(node.subflow)) node.subflow.check(seen);
    }
  }

  /** The innermost step of a position; nothing if the graph has changed and no longer has it. */
  locate([frame, ...inner]: Position): Place<Ctx, Stop> | undefined {
    if (!frame || !Object.hasOwn(this.#steps, frame.value)) return undefined;
    const node = this.#nodes.get(frame.value);
    if (inner.length) return node && 'subflow' in node ? node.subflow.locate(inner) : undefined;
    const transitions = Object.keys(this.#steps[frame.value] ?? {});
    return { graph: this, step: frame.value, stop: node && 'stop' in node ? node.stop : undefined, transitions };
  }

  start(ctx: Ctx): Promise<Position> {
    return this.#settle(ctx, [this.#first()]);
  }

  /** Takes a transition, and goes on through decisions and sub-flows to the next stop. */
  advance(ctx: Ctx, position: Position, name: string): Promise<Position> {
    return this.#settle(ctx, this.#take(position, name));
  }

  async #settle(ctx: Ctx, from: Position): Promise<Position> {
    let position = from;
    for (let count = 0; count < MOST_STEPS_AT_ONCE; count++) {
      const { graph, step, transitions } = this.#place(position);
      const node = graph.#nodes.get(step);
      if (!transitions.length && position.length > 1) position = this.#take(position.slice(0, -1), step);
      else if (node && 'decide' in node) position = this.#take(position, await node.decide(ctx));
      else if (node && 'subflow' in node) position = [...position, node.subflow.#first()];
      else return position;
    }
    throw new Error(`The decisions of ${this.name} go round in a circle.`);
  }

  #take(position: Position, type: string): Position {
    const { graph, step, transitions } = this.#place(position);
    if (!transitions.includes(type))
      throw new Error(`The step "${step}" of ${graph.name} has no transition "${type}".`);
    const machine = graph.#machine;
    const [next] = transition(machine, machine.resolveState({ ...position.at(-1), value: step, context: {} }), {
      type,
    });
    return [...position.slice(0, -1), graph.#stored(next)];
  }

  #place(position: Position): Place<Ctx, Stop> {
    const place = this.locate(position);
    if (!place) throw new Error(`${this.name} no longer has the step "${position.at(-1)?.value}".`);
    return place;
  }

  #first(): Position[number] {
    return this.#stored(initialTransition(this.#machine)[0]);
  }

  #stored(snapshot: AnyMachineSnapshot): Position[number] {
    return this.#machine.getPersistedSnapshot(snapshot) as unknown as Position[number];
  }
}
