import { checkboxes, field, home, linkButton, page } from 'skinsmith/app';
import { createPanel, createPopupPanel, html } from 'skinsmith/components/server';
import { ADDRESS_ROW, addParts, FIELD_ROW, fullName, loadParts, myGroups, removeParts } from '../contacts.ts';
import { contact } from '../entities.ts';
import { inDialog } from './ajax.ts';
import { desk } from './desk.ts';
import { deleteRoute, editRoute, filesRoute, homeRoute } from './routes.ts';
import { smallEditor } from './small-editor.ts';
import { upload } from './upload.ts';

const homePage = page(homeRoute, { menu: 'app.home' }).view((ctx) => desk(ctx));

const input = {
  ...contact.fields,
  fields: field.rows(FIELD_ROW, { label: 'Custom fields' }),
  addresses: field.rows(ADDRESS_ROW),
};

const editPage = page(editRoute)
  .load((ctx) => home(contact).open(ctx, ctx.params.id))
  .action('save', { input }, async (ctx) => {
    const { fields, addresses, ...values } = ctx.input;
    const saved = await ctx.data.save(values);
    await removeParts(ctx, saved.id);
    await addParts(ctx, saved.id, { fields, addresses });
    ctx.messages.success('app.crud.saved', { title: fullName(saved) });
    return homeRoute.to({ ...ctx.params, id: saved.id });
  })
  .view(async (ctx) => {
    const { stored, instance } = ctx.data;
    const parts = stored && (await loadParts(ctx, [stored.id])).get(stored.id);
    const groups = await myGroups.all(ctx);
    const options = {
      key: stored?.id ?? 'new',
      candidates: { groups },
      inputs: { groups: checkboxes, note: smallEditor },
    };
    const form = await ctx.form('save', { ...instance, ...parts }, options);
    const names = Object.keys(contact.fields) as (keyof typeof contact.fields)[];
    const content = form.render([
      form.fields(...names.filter((name) => name !== 'isUser' && (name !== 'groups' || groups.length))),
      form.field('fields', { add: 'Add a field' }),
      form.field('addresses', { add: 'Add an address' }),
      form.buttons(
        form.submit(stored ? 'app.save' : 'Insert'),
        linkButton(ctx.url(homeRoute), ctx.t('app.cancel')),
        stored && !stored.isUser ? inDialog(linkButton(ctx.url(deleteRoute), ctx.t('app.delete'), 'danger')) : null,
      ),
    ]);
    const footer =
      stored &&
      html`<div class="app-buttons">
      ${upload.dialog(ctx, 'Upload')}
      ${inDialog(linkButton(filesRoute.href({ ...ctx.params, id: stored.id, editing: true }), ctx.t('Files')))}
    </div>`;
    const label = stored ? fullName(stored) : ctx.t('New contact');
    return desk(ctx, { editor: createPanel({ label, level: 2 }, { default: content, footer }) });
  });

const deletePage = page(deleteRoute)
  .load((ctx) => ctx.store(contact).get(ctx.params.id))
  .action('delete', {}, async (ctx) => {
    await ctx.store(contact).delete(ctx.data);
    ctx.messages.success('app.crud.deleted', { title: fullName(ctx.data) });
    return homeRoute.to({ ...ctx.params, id: null });
  })
  .view((ctx) => {
    const buttons = [
      inDialog(linkButton(ctx.url(editRoute), ctx.t('app.cancel'))),
      ctx.button('delete', 'app.delete', { look: 'danger' }),
    ];
    const slots = {
      default: ctx.t('app.crud.confirm', { title: fullName(ctx.data) }),
      footer: html`<div class="app-buttons">${buttons}</div>`,
    };
    return desk(ctx, { dialog: createPopupPanel({ label: ctx.t('app.delete'), open: true }, slots) });
  });

export const contactPages = [homePage, editPage, deletePage];
