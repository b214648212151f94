import { field, frame, linkButton, page, showValue } from 'skinsmith/app';
import { createDataGrid, createPopupPanel, html, type SlotContent } from 'skinsmith/components/server';
import { fullName } from '../contacts.ts';
import { attachment, contact } from '../entities.ts';
import { inDialog } from './ajax.ts';
import { desk } from './desk.ts';
import { editRoute, filesRoute, homeRoute } from './routes.ts';

/** Three cards to a line. */
export function fileGrid(label: string, emptyLabel: string, cards: SlotContent[]): SlotContent {
  const slots = Object.fromEntries(cards.map((card, id) => [`${id}:item`, card]));
  return createDataGrid(
    { label, emptyLabel, hideHeader: true, columns: 3, rows: cards.map((_, id) => ({ id })) },
    slots,
  );
}

const file = field.integer({ required: true });

export const filesPage = page(filesRoute)
  .load((ctx) => ctx.store(contact).get(ctx.params.id))
  .action('describe', { input: { file, ...attachment.pick('description') } }, async (ctx) => {
    const saved = await ctx.store(attachment).update(ctx.input.file, { description: ctx.input.description });
    ctx.messages.success('app.crud.saved', { title: saved.file.name });
    return filesRoute;
  })
  .action('remove', { input: { file } }, async (ctx) => {
    await ctx.store(attachment).delete(ctx.input.file);
    return filesRoute;
  })
  .view(async (ctx) => {
    const { id, editing } = ctx.params;
    const cards: SlotContent[] = [];
    for (const one of await ctx.store(attachment).list({ where: { contact: id } })) {
      const form = await ctx.form('describe', { description: one.description }, { key: one.id, validate: false });
      const values = { file: one.id };
      const buttons = [
        form.button('describe', 'app.save', { values }),
        form.button('remove', 'app.remove', { values, look: 'danger' }),
      ];
      const description = editing ? form.render([form.field('description'), form.buttons(buttons)]) : one.description;
      cards.push(html`<p class="file">${showValue(ctx, attachment, one, 'file')}</p>${description}`);
    }
    const label = ctx.t('Files of {name}', { name: fullName(ctx.data) });
    const slots = {
      default: [frame.messages(ctx, 'files-messages'), fileGrid(label, ctx.t('No files yet.'), cards)],
      footer: linkButton(ctx.url(editing ? editRoute : homeRoute), ctx.t('app.close')),
    };
    return desk(ctx, { dialog: inDialog(createPopupPanel({ label, open: true, movable: true }, slots)) });
  });
