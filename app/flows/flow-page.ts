// A flow is one page, whose actions and view are those of its current step.
import { createPanel, createPopupPanel, html, type SlotContent } from 'skinsmith/components/server';
import type { Fields } from '../forms/field-types.ts';
import { Posted } from '../forms/posted.ts';
import { humanise } from '../names.ts';
import { type ConversationKind, ended } from '../navigation/conversation.ts';
import { restoreDraft } from '../navigation/drafts.ts';
import type { PageContext } from '../navigation/page-context.ts';
import type { PageDefinition } from '../navigation/page-definition.ts';
import { Detour } from '../navigation/responses.ts';
import { type AnyRoute, type Destination, Link } from '../navigation/route.ts';
import { frame } from '../views/frame.ts';
import { type Parts, partsOf } from '../views/render-page.ts';
import type { FlowOptions, FlowStop } from './flow.ts';
import type { Graph, Place, Position } from './graph.ts';
import { copyInput, FORM, inputFor, viewStep } from './step.ts';

interface Progress {
  position: Position;
  turn: number;
  /** By step: what was typed there before leaving without validation. */
  typed: Record<string, [string, string][]>;
}

type Kind = ConversationKind<{ $flow: Progress }>;
type FlowGraph = Graph<PageContext, FlowStop>;

export const regionOf = ({ patterns }: AnyRoute): string =>
  `flow${patterns[0]?.replace(/\W+/g, '-').replace(/-$/, '')}`;

export function flowPage(
  route: AnyRoute,
  graph: FlowGraph,
  options: FlowOptions<Fields, object, object>,
): PageDefinition {
  const { state, start: _, steps: __, whenEnded, idleMinutes, ...pageOptions } = options;
  const kind: Kind = { name: `flow ${route.patterns[0]}`, whenEnded, idleMinutes };

  const placeOf = (ctx: PageContext): Place<PageContext, FlowStop> & { progress: Progress } => {
    const progress = ctx.conversation.stateOf(kind).$flow;
    const place = graph.locate(progress.position);
    if (!place) throw ended(kind);
    return { ...place, progress };
  };

  const currentPlace = (ctx: PageContext): ReturnType<typeof placeOf> => {
    const place = placeOf(ctx);
    if (ctx.posted?.text('_step') !== String(place.progress.turn))
      throw new Detour(ctx.url(ctx.here()), 'app.error.stale');
    return place;
  };

  const arrive = async (ctx: PageContext): Promise<Destination> => {
    const { transitions, stop } = placeOf(ctx);
    if (transitions.length) return ctx.here();
    await stop?.run?.(ctx);
    if (stop?.view) return ctx.here();
    const target = typeof stop?.redirect === 'function' ? await stop.redirect(ctx) : stop?.redirect;
    ctx.conversation.end();
    return target ?? whenEnded ?? new Link('/');
  };

  return {
    ...pageOptions,
    route,
    rules: [],
    check: () => graph.check(),
    entering: [
      {
        async run(ctx) {
          if (ctx.conversation.is(kind)) return undefined;
          // A link from within another conversation nests the flow in it. An id that names none has ended.
          if (ctx.posted || (!ctx.conversation.id && ctx.visit.url.searchParams.has('cid'))) throw ended(kind);
          const $flow: Progress = { position: [], turn: 0, typed: {} };
          ctx.conversation.begin(kind, { ...(await state(ctx)), $flow }, { nested: Boolean(ctx.conversation.id) });
          $flow.position = await graph.start(ctx);
          return arrive(ctx);
        },
      },
    ],

    findAction(name, ctx) {
      const { stop = {}, transitions } = currentPlace(ctx);
      if (name !== FORM && !transitions.includes(name)) return undefined;
      const input = inputFor(stop, name);
      return {
        input,
        ...(stop.check && input === stop.input && { check: stop.check }),
        async run(ctx) {
          // Now under the conversation's lock.
          const { progress, step, graph: owner } = currentPlace(ctx);
          const transition = name === FORM ? (transitions.find((one) => !stop.immediate?.includes(one)) ?? '') : name;
          const key = `${owner.name} ${step}`;
          if (stop.input && input !== stop.input) progress.typed[key] = ctx.posted?.withoutSecrets() ?? [];
          else delete progress.typed[key];
          copyInput(stop, ctx.input, ctx.state as object);
          await stop.on?.[transition]?.(ctx);
          progress.position = await graph.advance(ctx, progress.position, transition);
          progress.turn++;
          return arrive(ctx);
        },
      };
    },

    async view(ctx) {
      const { stop = {}, step, transitions, progress, graph: owner } = placeOf(ctx);
      const place = `${owner.name} ${step}`;
      await restoreDraft(ctx, place);
      const typed = progress.typed[place];
      if (typed) ctx.posted ??= new Posted(typed);
      const shown = transitions.length
        ? await viewStep(ctx, ctx, stop, { transitions, state: ctx.state as object, turn: progress.turn, place })
        : await (stop.view as (ctx: PageContext) => Promise<SlotContent | Parts>)(ctx);
      if (!transitions.length) ctx.conversation.end();
      const parts = partsOf(shown);
      const label = parts.title ?? ctx.t(stop.title ?? humanise(step));
      if (ctx.visit.header('rich-regions')?.split(' ').includes(regionOf(route)))
        return inDialog(ctx, route, label, parts);
      const content = createPanel({ label, level: 2 }, { default: parts.content });
      return { width: 'narrow', ...parts, title: ctx.t(pageOptions.title ?? label), content };
    },
  };
}

function inDialog(ctx: PageContext, route: AnyRoute, label: string, { content }: Parts): Parts {
  const messages = frame.messages(ctx, `${regionOf(route)}-messages`);
  const dialog = createPopupPanel({ label, open: true, movable: true }, { default: [messages, content] });
  return { layout: false, content: html`<div id="${regionOf(route)}">${dialog}</div>` };
}
