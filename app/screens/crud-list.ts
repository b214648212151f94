import { createAjax, createStatus, html } from 'skinsmith/components/server';
import type { AnyRow } from '../data/entity.ts';
import { linkButton } from '../forms/link-button.ts';
import { kebabCase } from '../names.ts';
import { page } from '../navigation/page.ts';
import { download } from '../navigation/responses.ts';
import { csvOf } from '../views/csv.ts';
import { views } from '../views/derived.ts';
import { entityPlural } from '../views/format.ts';
import type { Screens } from './crud.ts';

export function listPages({ entity, options, restrict, fields, columns, routes, query }: Screens): object[] {
  const list = page(routes.list, { restrict, menu: options.menu ?? true }).view(async (ctx) => {
    const table = await views.table(ctx, query, {
      columns,
      cells: options.cells ?? {},
      link: ({ id }) => routes.edit.to({ id }),
    });
    const tools = [
      createStatus(),
      html`<a id="export" class="rich-button app-button app-quiet" href="${ctx.url(routes.csv)}" download>${ctx.t('app.crud.export')}</a>`,
      (await ctx.can('insert', entity)) ? linkButton(ctx.url(routes.create), ctx.t('app.crud.new'), 'primary') : null,
    ];
    const ajax = { regions: 'search results export', updateUrl: true, history: 'push' } as const;
    const content = createAjax(ajax, { default: [await views.search(ctx, query), table] });
    return { title: entityPlural(ctx, entity), tools, content };
  });
  list.definition.menuLabel = (ctx) => entityPlural(ctx, entity);

  const csv = page(routes.csv, { restrict }).view((ctx) => {
    const batches = query.batches(ctx, ctx.params) as AsyncIterable<AnyRow[]>;
    const file = { name: `${kebabCase(entity.name)}.csv`, type: 'text/csv; charset=utf-8' };
    return download(csvOf(ctx, entity, Object.keys(fields), batches), file);
  });
  return [list, csv];
}
