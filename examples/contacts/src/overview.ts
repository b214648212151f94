import { anyone, type Context, field, page, type Row, route } from 'skinsmith/app';
import {
  createAjax,
  createDataTable,
  createInplaceInput,
  createPanel,
  createPoll,
  createTree,
  html,
  type SlotContent,
} from 'skinsmith/components/server';
import { countMembers, fullName, myContacts, myGroups } from './contacts.ts';
import { swatch } from './desk/groups.ts';
import { homeRoute } from './desk/routes.ts';
import { group } from './entities.ts';

const overviewRoute = route('/overview');
const clockRoute = route('/clock');

function clock({ language, timeZone }: Context): SlotContent {
  const time = new Date().toLocaleTimeString(language, { timeZone, timeZoneName: 'short' });
  return html`<span id="clock" class="count">${time}</span>`;
}

const openBranches = async (ctx: Context): Promise<string[]> => ((await ctx.session.get('branches')) ?? []) as string[];

/** Each group with its first page of contacts. The session keeps which are open. */
async function tree(ctx: Context, groups: Row<typeof group>[]): Promise<SlotContent> {
  const slots: Record<string, SlotContent> = {};
  const leaf = (id: string, label: string, href: string): { id: string; label: string } => {
    slots[`node:${id}`] = html`<a href="${href}" tabindex="-1">${label}</a>`;
    return { id, label };
  };
  const nodes = [];
  for (const { id, name } of groups) {
    const { rows, total, hasNext } = await myContacts.run(ctx, { group: id });
    const children = rows.map((row) =>
      leaf(`${id}-${row.id}`, fullName(row), homeRoute.href({ group: id, id: row.id })),
    );
    if (hasNext)
      children.push(leaf(`${id}-all`, ctx.t('All {total, number}…', { total }), homeRoute.href({ group: id })));
    nodes.push({ id: String(id), label: name, children });
  }
  const props = {
    label: ctx.t('Groups and contacts'),
    nodes,
    expanded: await openBranches(ctx),
    selectionMode: 'none' as const,
  };
  const shown = createTree(props, slots, { attributes: { id: 'tree' } });
  return createAjax({ event: 'toggle', method: 'post', params: { _action: 'toggle' } }, { default: shown });
}

const overview = page(overviewRoute, { title: 'Overview', menu: true })
  .action('toggle', { input: { node: field.text({ required: true }), open: field.boolean() } }, async (ctx) => {
    const id = /"id":"(\d+)"/.exec(ctx.input.node)?.[1];
    const others = (await openBranches(ctx)).filter((one) => one !== id);
    await ctx.session.set('branches', ctx.input.open ? [...others, id] : others);
    return new Response(null, { status: 204 });
  })
  .action('rename', { input: { id: field.integer({ required: true }), ...group.pick('name') } }, async (ctx) => {
    const { name } = await ctx.store(group).update(ctx.input.id, { name: ctx.input.name });
    ctx.messages.success('app.crud.saved', { title: name });
    return overviewRoute;
  })
  .view(async (ctx) => {
    const groups = await myGroups.all(ctx);
    const counts = await countMembers(ctx, groups);
    const cells: Record<string, SlotContent> = {};
    for (const one of groups) {
      const form = await ctx.form('rename', {}, { key: one.id, validate: false });
      const input = createInplaceInput({ name: 'name', value: one.name, label: ctx.t('Name'), required: true });
      const content = form.render(html`<input type="hidden" name="id" value="${one.id}">${swatch(one)}${input}`, {
        class: 'rename',
      });
      cells[`${one.id}:name`] = createAjax(
        { event: 'change submit', regions: `group-table@rows(${one.id}) tree` },
        { default: content },
      );
    }
    const table = createDataTable(
      {
        label: ctx.t('Groups'),
        emptyLabel: ctx.t('No groups yet.'),
        columns: [
          { field: 'name', label: ctx.t('Name'), rowHeader: true },
          { field: 'count', label: ctx.t('Contacts'), type: 'number' },
        ],
        rows: groups.map(({ id, name }) => ({ id, name, count: counts.get(id) ?? 0 })),
      },
      { ...cells, footer: ctx.t('Click a name to change it.') },
      { attributes: { id: 'group-table' } },
    );
    const panel = createPanel({ label: ctx.t('Groups and contacts'), level: 2 }, { default: await tree(ctx, groups) });
    const poll = createPoll({ action: clockRoute.href(), regions: 'clock', interval: 1000, controls: true });
    return { tools: [clock(ctx), poll], content: html`<div class="halves">${panel}${table}</div>` };
  });

export const overviewPages = [
  overview,
  page(clockRoute, { restrict: anyone }).view((ctx) => ({ layout: false, content: clock(ctx) })),
];
