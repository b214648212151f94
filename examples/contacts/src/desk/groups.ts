import { linkButton, type Row, showValue } from 'skinsmith/app';
import {
  createAjax,
  createDropTarget,
  createPanel,
  createTooltip,
  html,
  type SlotContent,
} from 'skinsmith/components/server';
import { countMembers, mine, myGroups } from '../contacts.ts';
import { contact, group } from '../entities.ts';
import { navigating } from './ajax.ts';
import { type Desk, groupRoute, membersRoute } from './routes.ts';

type Group = Row<typeof group>;

export const swatch = ({ color }: Group): SlotContent => html`<i class="swatch" style="--color: ${color}"></i>`;

/** Each group is a link that lists its contacts, and a place to drop one. `form` stands in for the edited one. */
export async function groups(
  ctx: Desk & { params: { edited?: number | null } },
  current: Group | undefined,
  regions: string,
  form?: SlotContent,
): Promise<SlotContent> {
  const all = await myGroups.all(ctx);
  const counts = await countMembers(ctx, all);
  const link = (id: number | null, label: SlotContent, count = 0): SlotContent => html`
    <a class="group" href="${ctx.here({ group: id, page: null }).href}" aria-current="${String(id === ctx.params.group)}">
      ${label} <span class="count">${count.toLocaleString(ctx.language)}</span>
    </a>`;
  const target = (_action: 'join' | 'leave', id: number, label: string, content: SlotContent): SlotContent =>
    createAjax(
      {
        event: 'item-drop',
        method: 'post',
        action: membersRoute.href({ back: ctx.here().href }),
        params: { _action },
        regions,
      },
      { default: createDropTarget({ label, value: String(id), accept: 'contact' }, { default: content }) },
    );
  const item = (one: Group): SlotContent => {
    const chooser = navigating(regions, link(one.id, html`${swatch(one)}<span>${one.name}</span>`, counts.get(one.id)));
    const content = showValue(ctx, group, one, 'description');
    return html`
      ${target('join', one.id, one.name, content ? createTooltip({}, { default: chooser, content }) : chooser)}
      <a class="edit" href="${groupRoute.href({ ...ctx.params, edited: one.id })}" aria-label="${ctx.t('Edit {name}', { name: one.name })}">✎</a>`;
  };
  const leave = current && ctx.t('Remove from {name}', { name: current.name });
  const content = html`
    <ul class="groups">
      <li>${navigating(regions, link(null, html`<span>${ctx.t('All contacts')}</span>`, await ctx.store(contact).count(mine(ctx))))}</li>
      ${all.map((one) => html`<li id="group-${one.id}">${one.id === ctx.params.edited ? form : item(one)}</li>`)}
    </ul>
    ${current && leave ? html`<div class="leave">${target('leave', current.id, leave, leave)}</div>` : null}
    ${(!ctx.params.edited && form) || linkButton(groupRoute.href({ ...ctx.params, edited: null }), ctx.t('Add a group'))}`;
  const footer = html`<p class="app-hint">${ctx.t('Drag a contact to a group, or press Enter on its handle and use the arrow keys.')}</p>`;
  return createPanel({ label: ctx.t('Groups'), level: 2 }, { default: content, footer });
}
