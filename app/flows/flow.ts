import { createAjax, html, type SlotContent } from 'skinsmith/components/server';
import type { Fields } from '../forms/field-types.ts';
import { linkButton } from '../forms/link-button.ts';
import type { Awaitable } from '../names.ts';
import type { PageContext } from '../navigation/page-context.ts';
import type { PageDefinition, PageOptions } from '../navigation/page-definition.ts';
import type { Destination, LinkParams, Route } from '../navigation/route.ts';
import { hrefOf } from '../navigation/route.ts';
import type { Context } from '../server/context.ts';
import type { Parts } from '../views/render-page.ts';
import { flowPage, regionOf } from './flow-page.ts';
import { type CheckedSteps, type EndOf, Graph, type Nestable, type Steps, type TransitionOf } from './graph.ts';
import type { StateFields, StepOptions } from './step.ts';

export interface FlowOptions<P extends Fields, State, G> extends PageOptions {
  /** What it starts with. It is stored as JSON, in a conversation. */
  state(ctx: PageContext<P>): Awaitable<State>;
  start: NoInfer<keyof G & string>;
  steps: G;
  /** Where an end leads that says nothing else, and acting in a flow that has ended. Default: `/`. */
  whenEnded?: Destination;
  idleMinutes?: number;
}

export interface EndOptions<Ctx> {
  run?(ctx: Ctx): Awaitable<unknown>;
  redirect?: Destination | ((ctx: Ctx) => Awaitable<Destination>);
  /** An end page: shown once, with the last state. */
  view?(ctx: Ctx): Awaitable<SlotContent | Parts>;
}

export type FlowStop = StepOptions<PageContext> & Omit<EndOptions<PageContext>, 'view'> & { title?: string };

/** A page flow. Say what each step is; a step with no transitions is an end, and needs no more. */
export class Flow<P extends Fields, State extends object, G> {
  /** @internal */
  readonly definition: PageDefinition;
  /** @internal */
  readonly graph: Graph<PageContext, FlowStop>;
  readonly route: Route<P>;

  constructor(route: Route<P>, options: FlowOptions<P, State, G>) {
    this.route = route;
    this.graph = new Graph(`The flow ${route.patterns[0]}`, options.start, options.steps as Steps);
    this.definition = flowPage(route, this.graph, options as never);
  }

  page<Step extends keyof G & string, Input extends StateFields<State> = Record<never, never>>(
    step: Step,
    options: StepOptions<PageContext<P, State>, Input, TransitionOf<G, Step>> & { title?: string } = {},
  ): this {
    this.graph.define(step, { stop: options as never });
    return this;
  }

  /** A step that shows nothing, and picks a transition. */
  decision<Step extends keyof G & string>(
    step: Step,
    decide: (ctx: PageContext<P, State>) => Awaitable<NoInfer<TransitionOf<G, Step>>>,
  ): this {
    this.graph.define(step, { decide: decide as never });
    return this;
  }

  /** Runs another flow's steps on this one's state. The end that it reaches names the transition to take. */
  subflow<Step extends keyof G & string, InnerParams extends Fields, Inner extends object, H>(
    step: Step,
    inner: Flow<InnerParams, Inner, H> & Nestable<State, TransitionOf<G, Step>, Inner, H>,
  ): this {
    this.graph.define(step, { subflow: inner.graph });
    return this;
  }

  end(step: EndOf<G>, options: EndOptions<PageContext<P, State>> & { title?: string }): this {
    this.graph.define(step, { stop: options as never });
    return this;
  }

  /**
   * A link that runs the flow in a dialog, or without script as a page. Let its ends redirect to this page: the dialog
   * then closes, and `regions` are updated.
   */
  dialog(
    ctx: Context,
    label: string,
    { params, regions = '' }: { params?: LinkParams<P>; regions?: string } = {},
  ): SlotContent {
    const id = regionOf(this.route);
    const link = linkButton(hrefOf(this.route, { ...ctx.params, ...params }), ctx.t(label));
    return createAjax({ regions: `${id} ${regions}`.trim() }, { default: html`${link}<div id="${id}"></div>` });
  }
}

/**
 * Declares a page flow: steps at one address, whose state and position are stored in a conversation.
 *
 * @example
 * ```ts
 * import { field, flow, route } from 'skinsmith/app';
 *
 * export const checkout = flow(route('/checkout'), {
 *   state: () => ({ street: '' }),
 *   start: 'address',
 *   steps: { address: { next: 'confirm' }, confirm: { order: 'done', back: 'address' }, done: {} },
 * })
 *   .page('address', { input: { street: field.string({ required: true }) } })
 *   .page('confirm', { on: { order: (ctx) => ctx.messages.success('On its way to {street}.', ctx.state) } });
 * ```
 */
export function flow<P extends Fields, State extends object, const G extends CheckedSteps<G>>(
  route: Route<P>,
  options: FlowOptions<P, State, G>,
): Flow<P, State, G> {
  return new Flow(route, options);
}
