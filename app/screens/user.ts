import { createPanel, html } from 'skinsmith/components/server';
import { Invalid } from '../errors.ts';
import { field } from '../forms/field.ts';
import { linkButton } from '../forms/link-button.ts';
import { page } from '../navigation/page.ts';
import { ADMIN } from '../security/access-rules.ts';
import { ACCOUNTS, accountFields } from '../security/accounts.ts';
import { restriction } from '../security/restrictions.ts';
import { type HeldRole, MEMBER } from '../security/user.ts';
import type { Application } from '../server/application.ts';
import type { Context } from '../server/context.ts';
import { card } from './card.ts';
import { routes } from './routes.ts';

const may = (action: string) =>
  restriction(`${action} ${ACCOUNTS}`, (ctx) => ctx.can(action, ACCOUNTS, (ctx.params as { id: string }).id ?? ''));

function refuseSelf({ identity }: Context, id: string): void {
  if (identity.user?.id === id) throw new Invalid({ text: 'app.users.self' });
}

const details = {
  name: accountFields.name,
  email: accountFields.email,
  enabled: field.boolean({ label: 'app.users.enabled' }),
  password: field.password({
    label: 'app.account.newPassword',
    hint: 'app.users.keepPassword',
    min: 8,
    autocomplete: 'new-password',
  }),
};

function edit({ config }: Application): object {
  const names = new Set([ADMIN, ...Object.entries(config.roles ?? {}).flat(2), MEMBER]);
  const group = field.string({ label: 'app.users.group', prompt: 'app.any' });
  const held = { role: field.enum([...names], { label: 'app.users.role', required: true }), group };
  return page(routes.user, { restrict: may('read') })
    .load((ctx) => ctx.accounts.get(ctx.params.id))
    .action('save', { input: details, restrict: may('update') }, async (ctx) => {
      const { accounts, data: user } = ctx;
      const { name, email, enabled, password } = ctx.input;
      if (!enabled) refuseSelf(ctx, user.id);
      await accounts.update(user.id, { name, email });
      if (enabled !== user.enabled) await accounts[enabled ? 'enable' : 'disable'](user.id);
      if (password) await accounts.changePassword(user.id, password);
      ctx.messages.success('app.crud.saved', { title: user.username });
      return 'saved';
    })
    .action('grant', { input: held, restrict: may('grant') }, async ({ accounts, data, input }) => {
      await accounts.grantRole(data.id, input.role, input.group ?? undefined);
      return 'granted';
    })
    .action(
      'revoke',
      { input: { role: field.string({ required: true }), group }, restrict: may('grant') },
      async (ctx) => {
        const { role, group } = ctx.input;
        if (role === ADMIN && !group) refuseSelf(ctx, ctx.data.id);
        await ctx.accounts.revokeRole(ctx.data.id, role, group ?? undefined);
        return 'revoked';
      },
    )
    .view(async (ctx) => {
      const { id, username, name, email, enabled } = ctx.data;
      const form = await ctx.form('save', { name, email, enabled });
      const buttons = form.buttons(
        (await ctx.passes(may('update'))) ? form.submit() : null,
        (await ctx.passes(may('delete')))
          ? linkButton(ctx.url(routes.deleteUser), ctx.t('app.users.delete'), 'danger')
          : null,
      );
      const mayGrant = await ctx.passes(may('grant'));
      const { granted, implied } = await ctx.accounts.roles(id);
      const words = ({ role, group }: HeldRole): string => (group ? ctx.t('app.users.inGroup', { role, group }) : role);
      const items = [
        ...granted.map(
          (one) =>
            html`<li>${words(one)}${mayGrant ? ctx.button('revoke', 'app.users.revoke', { values: one }) : null}</li>`,
        ),
        ...implied.map(
          (one) => html`<li>${words(one)}<span class="app-hint">${ctx.t('app.users.implied')}</span></li>`,
        ),
      ];
      const groups = (await ctx.accounts.groups()).map(({ name }) => ({ value: name, label: name }));
      const grant = await ctx.form('grant', {}, { candidates: { group: groups }, validate: false });
      const granting = [
        grant.field('role'),
        groups.length ? grant.field('group') : null,
        grant.buttons(grant.submit('app.users.grant')),
      ];
      const roles = [
        items.length
          ? html`<ul class="app-items">${items}</ul>`
          : html`<p class="app-hint">${ctx.t('app.users.noRoles')}</p>`,
        mayGrant ? grant.render(granting, { class: 'app-search' }) : null,
      ];
      const rolesPanel = createPanel(
        { label: ctx.t('app.users.roles'), level: 2 },
        { default: html`<div class="app-form">${roles}</div>` },
      );
      return { ...card(form.render([form.fields(), buttons]), rolesPanel), title: username };
    });
}

const remove = (): object =>
  page(routes.deleteUser, { title: 'app.users.delete', restrict: may('delete') })
    .load((ctx) => ctx.accounts.get(ctx.params.id))
    .action('delete', {}, async (ctx) => {
      refuseSelf(ctx, ctx.data.id);
      await ctx.accounts.delete(ctx.data.id);
      ctx.messages.success('app.crud.deleted', { title: ctx.data.username });
      return (await ctx.can('read', ACCOUNTS, '')) ? routes.users : routes.home;
    })
    .view(async (ctx) => {
      const form = await ctx.form('delete');
      const buttons = form.buttons(
        form.button('delete', 'app.users.delete', { look: 'danger' }),
        linkButton(ctx.url(routes.user), ctx.t('app.cancel')),
      );
      return card(form.render(html`<p>${ctx.t('app.crud.confirm', { title: ctx.data.username })}</p>${buttons}`));
    });

export const userPages = (app: Application): object[] => [edit(app), remove()];
