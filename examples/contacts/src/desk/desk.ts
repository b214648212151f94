import type { Parts } from 'skinsmith/app';
import { html, type SlotContent } from 'skinsmith/components/server';
import { group } from '../entities.ts';
import { navigating, WHOLE_DESK } from './ajax.ts';
import { detail } from './detail.ts';
import { groups } from './groups.ts';
import { list } from './list.ts';
import type { Desk } from './routes.ts';

/** The three columns. A page fills in what it has of its own. */
export async function desk(
  ctx: Desk,
  own: { editor?: SlotContent; groupForm?: SlotContent; dialog?: SlotContent } = {},
): Promise<Parts> {
  const current = ctx.params.group === null ? undefined : await ctx.store(group).get(ctx.params.group);
  // Sorting, filtering and dragging leave an open editor alone.
  const regions = own.editor ? 'groups list' : WHOLE_DESK;
  const columns = html`
    <div class="desk">
      <nav id="groups" aria-label="${ctx.t('Groups')}">${await groups(ctx, current, regions, own.groupForm)}</nav>
      <div id="list">${await list(ctx, current, regions)}</div>
      <div id="detail" tabindex="-1">${own.editor ?? (await detail(ctx))}</div>
    </div>
    <div id="dialog">${own.dialog}</div>`;
  const title = ctx.t('Contacts');
  const content = html`<h1 class="unseen">${title}</h1>${navigating(WHOLE_DESK, columns)}`;
  return { title, heading: false, width: 'full', content };
}
