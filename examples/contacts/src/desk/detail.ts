import { linkButton, showValue } from 'skinsmith/app';
import { createPanel, html, type SlotContent } from 'skinsmith/components/server';
import { addressLine, fullName, loadParts } from '../contacts.ts';
import { contact } from '../entities.ts';
import { inDialog } from './ajax.ts';
import { swatch } from './groups.ts';
import { type Desk, editRoute, filesRoute } from './routes.ts';

const TYPES = { phone: 'Phone', email: 'Email', web: 'Web', birthday: 'Birthday', other: 'Other' };

const entry = (term: string, value: SlotContent): SlotContent =>
  value ? html`<dt>${term}</dt><dd>${value}</dd>` : null;

/** The chosen contact, to read. */
export async function detail(ctx: Desk): Promise<SlotContent> {
  if (ctx.params.id === null) return html`<p class="nothing">${ctx.t('Choose a contact to see it here.')}</p>`;
  const row = await ctx.store(contact).get(ctx.params.id);
  const parts = (await loadParts(ctx, [row.id])).get(row.id);
  const tags = (await ctx.store(contact).related(row, 'groups')).map(
    (one) => html`<span class="tag">${swatch(one)}${one.name}</span> `,
  );
  const entries = [
    entry(ctx.t('Name'), row.name),
    entry(ctx.t('Surname'), row.surname),
    entry(ctx.t('Company'), row.company),
    entry(ctx.t('Email'), row.email && html`<a href="mailto:${row.email}">${row.email}</a>`),
    parts?.fields.map(({ type, label, value }) => entry(`${ctx.t(TYPES[type])}${label ? ` · ${label}` : ''}`, value)),
    parts?.addresses.map((one) => entry(`${ctx.t('Address')}${one.label ? ` · ${one.label}` : ''}`, addressLine(one))),
    entry(ctx.t('Groups'), tags.length ? tags : null),
    entry(ctx.t('Note'), showValue(ctx, contact, row, 'note')),
  ];
  const buttons = [
    linkButton(ctx.url(editRoute), ctx.t('Edit'), 'primary'),
    inDialog(linkButton(filesRoute.href({ ...ctx.params, id: row.id, editing: false }), ctx.t('Files'))),
  ];
  return createPanel(
    { label: fullName(row), level: 2 },
    { default: html`<dl class="app-details">${entries}</dl>`, footer: html`<div class="app-buttons">${buttons}</div>` },
  );
}
