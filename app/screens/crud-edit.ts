import { createPanel, html, type SlotContent } from 'skinsmith/components/server';
import { type AnyEntity, type AnyRow, type Id, titleOf } from '../data/entity.ts';
import type { Home } from '../data/home.ts';
import type { Fields, Untyped } from '../forms/field-types.ts';
import type { FormOptions } from '../forms/form.ts';
import { linkButton } from '../forms/link-button.ts';
import { page } from '../navigation/page.ts';
import type { PageContext } from '../navigation/page-context.ts';
import type { Route } from '../navigation/route.ts';
import { permitted, type Restrictions } from '../security/restrictions.ts';
import { views } from '../views/derived.ts';
import { entityLabel } from '../views/format.ts';
import type { Parts } from '../views/render-page.ts';
import type { Screens } from './crud.ts';

type Editing = PageContext<Fields, unknown, Home<AnyEntity>>;

export function editPages(screens: Screens): object[] {
  const { entity, options, restrict, fields, routes, home } = screens;
  const editable = Object.entries(fields).filter(([, field]) => field.editable !== false);
  const input: Fields = Object.fromEntries(
    editable.map(([name, field]) => [name, options.required?.includes(name) ? { ...field, required: true } : field]),
  );
  const stored = (ctx: { data: Home<AnyEntity> }): object | null => ctx.data.stored ?? null;

  const formPage = (at: Route, restrict: Restrictions): object =>
    page(at, { restrict })
      .load((ctx) => home.open(ctx, ctx.params.id as Id | undefined))
      .action(
        'save',
        {
          input,
          stored,
          // Saving applies the entity's rules across fields anyway.
          check: (values, ctx) =>
            entity.options.check && ctx.visit.header('rich-validate') !== undefined
              ? ctx.store(entity).faults(values, ctx.data.stored)
              : undefined,
        },
        async (ctx) => {
          ctx.messages.success('app.crud.saved', { title: titleOf(entity, await ctx.data.save(ctx.input)) });
          return routes.list.to();
        },
      )
      .view((ctx) => editView(ctx as Editing, screens));

  const remove = page(routes.remove, { restrict })
    .load(async (ctx) => {
      const opened = await home.open(ctx, ctx.params.id);
      await ctx.check('delete', entity, ctx.params.id);
      return opened;
    })
    .action('delete', {}, async (ctx) => {
      await ctx.data.remove();
      ctx.messages.success('app.crud.deleted', { title: titleOf(entity, ctx.data.instance) });
      return routes.list.to();
    })
    .view(async (ctx) => {
      const form = await ctx.form('delete', ctx.data.instance);
      const title = titleOf(entity, ctx.data.instance);
      const buttons = form.buttons(
        form.button('delete', 'app.delete', { look: 'danger' }),
        linkButton(ctx.url(routes.edit), ctx.t('app.cancel')),
      );
      const content = form.render(html`<p>${ctx.t('app.crud.confirm', { title })}</p>${buttons}`);
      return { title, width: 'narrow', content: createPanel({}, { default: content }) };
    });

  return [
    formPage(routes.create, [restrict, permitted('insert', entity)].flat()),
    formPage(routes.edit, restrict),
    remove,
  ];
}

async function editView(ctx: Editing, { entity, options, fields, routes }: Screens): Promise<Parts> {
  const { stored, instance } = ctx.data;
  const label = entityLabel(ctx, entity);
  const title = stored ? titleOf(entity, stored as AnyRow) : ctx.t('app.crud.newTitle', { label });
  const panel = (content: SlotContent): Parts => ({
    title,
    width: 'narrow',
    content: createPanel({}, { default: content }),
  });
  const mayDelete = stored && (await ctx.can('delete', entity, stored.id));
  const remove = mayDelete ? linkButton(ctx.url(routes.remove), ctx.t('app.delete'), 'danger') : null;
  const details = async (names: string[]): Promise<SlotContent> =>
    stored && names.length ? views.details(ctx, entity, stored, names) : null;

  // Someone who has just lost the right to save still sees what they typed.
  if (stored && !ctx.posted && !(await ctx.can('update', entity, stored.id))) {
    const buttons = html`<div class="app-buttons">${linkButton(routes.list.href(), ctx.t('app.crud.back'))}${remove}</div>`;
    return panel(html`<div class="app-form">${await details(Object.keys(fields))}${buttons}</div>`);
  }
  const candidates: Untyped = {};
  for (const [name, find] of Object.entries(options.candidates ?? {})) candidates[name] = await find?.(ctx);
  const form = await ctx.form('save', instance, { candidates, inputs: options.inputs ?? {} } as FormOptions);
  const readOnly = Object.keys(fields).filter(
    (name) => fields[name]?.editable === false || (fields[name]?.accept && instance[name]),
  );
  const buttons = form.buttons(form.submit(), linkButton(routes.list.href(), ctx.t('app.cancel')), remove);
  return panel(form.render([form.fields(), await details(readOnly), buttons]));
}
