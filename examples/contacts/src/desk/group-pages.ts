import { type Context, field, home, Link, linkButton, page, type Values } from 'skinsmith/app';
import { fullName } from '../contacts.ts';
import { contact, group } from '../entities.ts';
import { desk } from './desk.ts';
import { groupRoute, homeRoute, membersRoute } from './routes.ts';
import { smallEditor } from './small-editor.ts';

const editGroup = page(groupRoute)
  .load((ctx) => home(group).open(ctx, ctx.params.edited))
  .action('save', { input: group.fields }, async (ctx) => {
    ctx.messages.success('app.crud.saved', { title: (await ctx.data.save(ctx.input)).name });
    return homeRoute;
  })
  .action('delete', {}, async (ctx) => {
    const { group: shown, edited } = ctx.params;
    await ctx.data.remove();
    ctx.messages.success('app.crud.deleted', { title: ctx.data.instance.name });
    return homeRoute.to({ ...ctx.params, group: shown === edited ? null : shown });
  })
  .view(async (ctx) => {
    const form = await ctx.form('save', ctx.data.instance, { key: 'group', inputs: { description: smallEditor } });
    const remove = ctx.data.managed ? form.button('delete', 'app.delete', { look: 'danger' }) : null;
    const cancel = linkButton(ctx.url(homeRoute), ctx.t('app.cancel'));
    return desk(ctx, { groupForm: form.render([form.fields(), form.buttons(form.submit(), cancel, remove)]) });
  });

/** What a drop target says of a drop. */
const drop = { value: field.integer({ required: true }), targetValue: field.integer({ required: true }) };

const namesOf = async (ctx: Context, { value, targetValue }: Values<typeof drop>): Promise<Record<string, string>> => ({
  name: fullName(await ctx.store(contact).get(value)),
  group: (await ctx.store(group).get(targetValue)).name,
});

const members = page(membersRoute)
  .action('join', { input: drop }, async (ctx) => {
    const isNew = await ctx.store(contact).link(ctx.input.value, 'groups', ctx.input.targetValue);
    if (isNew) ctx.messages.success('Added {name} to {group}.', await namesOf(ctx, ctx.input));
    else ctx.messages.info('{name} is already in {group}.', await namesOf(ctx, ctx.input));
    return new Link(ctx.params.back);
  })
  .action('leave', { input: drop }, async (ctx) => {
    await ctx.store(contact).unlink(ctx.input.value, 'groups', ctx.input.targetValue);
    ctx.messages.success('Removed {name} from {group}.', await namesOf(ctx, ctx.input));
    return new Link(ctx.params.back);
  });

export const groupPages = [editGroup, members];
