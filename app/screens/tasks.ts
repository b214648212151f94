import { createDataTable } from 'skinsmith/components/server';
import { FORM, inputFor, viewStep } from '../flows/step.ts';
import type { OpenTask } from '../flows/tasks.ts';
import { page } from '../navigation/page.ts';
import type { PageContext } from '../navigation/page-context.ts';
import type { ActionDefinition } from '../navigation/page-definition.ts';
import { formatValue } from '../views/format.ts';
import { partsOf } from '../views/render-page.ts';
import { card } from './card.ts';
import { routes } from './routes.ts';

const list = (): object =>
  page(routes.tasks, { title: 'app.tasks.title', menu: true }).view(async (ctx) =>
    createDataTable(
      {
        label: ctx.t('app.tasks.title'),
        hideHeader: true,
        emptyLabel: ctx.t('app.tasks.empty'),
        columns: [
          { field: 'title', label: ctx.t('app.tasks.task'), rowHeader: true, href: '/tasks/{id}' },
          { field: 'whose', label: ctx.t('app.tasks.for') },
          { field: 'since', label: ctx.t('app.tasks.since') },
        ],
        rows: (await ctx.tasks.list()).map(({ id, title, userId, role, created }) => ({
          id,
          title: ctx.t(title),
          whose: userId ? ctx.t('app.tasks.you') : role,
          since: formatValue(ctx, 'since', { type: 'datetime' }, created),
        })),
      },
      {},
      { attributes: { id: 'results' } },
    ),
  );

function one(): object {
  const task = page(routes.task)
    .load((ctx) => ctx.tasks.open(ctx.params.id))
    .action('claimTask', {}, async (ctx) => ctx.tasks.claim(ctx.params.id).then(() => 'claimed'))
    .action('releaseTask', {}, async (ctx) => ctx.tasks.release(ctx.params.id).then(() => routes.tasks))
    .view(async (ctx) => {
      const { title, stop = {}, transitions, context, userId, role } = ctx.data;
      const parts = partsOf(
        await viewStep(ctx as never, context, stop, { transitions, state: context.state, turn: 0 }),
      );
      const tools = userId
        ? role && ctx.button('releaseTask', 'app.tasks.release')
        : ctx.button('claimTask', 'app.tasks.claim');
      return { title: ctx.t(title), tools, ...parts, ...card(parts.content) };
    });
  const own = task.definition.findAction;
  task.definition.findAction = (name, ctx) => own(name, ctx) ?? transitionOf(ctx, name);
  return task;
}

/** A task's actions are the transitions of its step. */
function transitionOf(ctx: PageContext, name: string): ActionDefinition | undefined {
  const { id, title, stop = {}, transitions, context } = ctx.data as OpenTask;
  const transition = name === FORM ? transitions.find((one) => !stop.immediate?.includes(one)) : name;
  if (!transition || !transitions.includes(transition)) return undefined;
  const input = inputFor(stop, transition);
  return {
    input,
    check: (values) => (input === stop.input ? stop.check?.(values, context) : undefined),
    async run() {
      await ctx.tasks.complete(id, transition, ctx.input);
      ctx.messages.success('app.tasks.done', { title: ctx.t(title) });
      return routes.tasks;
    },
  };
}

export const taskPages = (): object[] => [list(), one()];
