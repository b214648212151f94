import { createDataTable, createPanel, html } from 'skinsmith/components/server';
import { field } from '../forms/field.ts';
import { openForm } from '../forms/form.ts';
import { linkButton } from '../forms/link-button.ts';
import { page } from '../navigation/page.ts';
import type { PageContext } from '../navigation/page-context.ts';
import { ACCOUNTS, accountFields } from '../security/accounts.ts';
import { permitted, restriction } from '../security/restrictions.ts';
import { formatValue } from '../views/format.ts';
import { card } from './card.ts';
import { routes } from './routes.ts';

const PAGE_SIZE = 20;

/** A grant on one account does not open these. */
const onAll = (action: string) => restriction(`${action} ${ACCOUNTS}`, (ctx) => ctx.can(action, ACCOUNTS, ''));

const list = (): object =>
  page(routes.users, { title: 'app.users.title', menu: true, restrict: onAll('read') }).view(async (ctx) => {
    const { search, page: number } = ctx.params;
    const offset = ((number ?? 1) - 1) * PAGE_SIZE;
    const { users, total } = await ctx.accounts.list({ search: search ?? '', limit: PAGE_SIZE, offset });
    const table = createDataTable({
      label: ctx.t('app.users.title'),
      hideHeader: true,
      emptyLabel: ctx.t('app.crud.noMatch'),
      columns: [
        { field: 'username', label: ctx.t('app.account.username'), rowHeader: true, href: '/users/{id}' },
        { field: 'name', label: ctx.t('app.account.name') },
        { field: 'email', label: ctx.t('app.account.email') },
        { field: 'enabled', label: ctx.t('app.users.enabled') },
        { field: 'lastSignIn', label: ctx.t('app.users.lastSignIn') },
      ],
      rows: users.map(({ id, username, name, email, enabled, lastSignIn }) => ({
        ...{ id, username, name, email },
        enabled: ctx.t(enabled ? 'app.yes' : 'app.no'),
        lastSignIn: formatValue(ctx, 'lastSignIn', { type: 'datetime' }, lastSignIn),
      })),
      ...{ total, page: number ?? 1, pageSize: PAGE_SIZE },
      href: `/users?${new URLSearchParams({ search: search ?? '' })}&page={page}`,
    });
    const form = await openForm(
      ctx as unknown as PageContext,
      'search',
      { search: routes.users.params.search },
      { search },
    );
    const button = html`<button class="app-quiet">${ctx.t('app.search')}</button>`;
    return {
      tools: [
        (await ctx.passes(onAll('grant'))) ? linkButton(routes.groups.href(), ctx.t('app.users.groups')) : null,
        (await ctx.passes(onAll('insert')))
          ? linkButton(routes.newUser.href(), ctx.t('app.crud.new'), 'primary')
          : null,
      ],
      content: html`<form class="app-search" role="search">${form.fields()}${form.buttons(button)}</form>${table}`,
    };
  });

const create = (): object =>
  page(routes.newUser, { title: 'app.users.one', restrict: [onAll('insert'), permitted('read', ACCOUNTS)] })
    .action(
      'save',
      { input: accountFields, check: (input, ctx) => ctx.accounts.faults(input) as never },
      async (ctx) => {
        const { id, username } = await ctx.accounts.create(ctx.input);
        ctx.messages.success('app.crud.saved', { title: username });
        return routes.user.to({ id });
      },
    )
    .view(async (ctx) => {
      const form = await ctx.form('save');
      const buttons = form.buttons(form.submit(), linkButton(routes.users.href(), ctx.t('app.cancel')));
      return card(form.render([form.fields(), buttons]));
    });

const groupName = field.string({ label: 'app.account.name', required: true, max: 100 });
const groupType = field.string({ label: 'app.users.groupType', required: true, max: 100, default: 'group' });

const groups = (): object =>
  page(routes.groups, { title: 'app.users.groups', restrict: onAll('grant') })
    .action('add', { input: { name: groupName, type: groupType } }, async ({ accounts, input }) => {
      await accounts.createGroup(input.name, input.type);
      return 'added';
    })
    .action('remove', { input: { name: groupName } }, async ({ accounts, input }) => {
      await accounts.deleteGroup(input.name);
      return 'removed';
    })
    .view(async (ctx) => {
      const items = (await ctx.accounts.groups()).map(
        ({ name, type }) =>
          html`<li><span>${name} <span class="app-hint">${type}</span></span>${ctx.button('remove', 'app.delete', { values: { name } })}</li>`,
      );
      const form = await ctx.form('add');
      const adding = form.render([form.fields(), form.buttons(form.submit('app.users.add'))]);
      const listed = items.length ? createPanel({}, { default: html`<ul class="app-items">${items}</ul>` }) : null;
      return { width: 'narrow', content: [listed, createPanel({}, { default: adding })] };
    });

export const userListPages = (): object[] => [list(), create(), groups()];
