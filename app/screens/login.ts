import { html } from 'skinsmith/components/server';
import { Invalid, NotFound, Refusal } from '../errors.ts';
import { field } from '../forms/field.ts';
import { linkButton } from '../forms/link-button.ts';
import { page } from '../navigation/page.ts';
import { localPath, redirectTo } from '../navigation/responses.ts';
import { Link } from '../navigation/route.ts';
import { anyone } from '../security/restrictions.ts';
import { hasPage } from '../views/frame.ts';
import { card } from './card.ts';
import { routes } from './routes.ts';

const credentials = {
  username: field.string({ label: 'app.account.username', required: true, autocomplete: 'username' }),
  password: field.password({
    label: 'app.account.password',
    required: true,
    max: 1024,
    autocomplete: 'current-password',
  }),
  remember: field.boolean({ label: 'app.login.remember' }),
};

export const loginPages = (): object[] => [
  page(routes.login, { title: 'app.login.title', restrict: anyone })
    // Outside a transaction, so that a failure is counted.
    .action('login', { input: credentials, transaction: false }, async ({ identity, input, params }) => {
      const result = await identity.login({ ...input, next: localPath(params.next) }, { remember: input.remember });
      if (result.status === 'throttled') throw new Refusal(429, 'app.error.throttled');
      if (result.status === 'failure') throw new Invalid({ text: 'app.login.failed' });
      return result.status === 'deferred' ? result.response : new Link(params.next);
    })
    .view(async (ctx) => {
      const authenticators = Object.entries(ctx.app.authenticators);
      const others = authenticators.flatMap(([authenticator, { label }]) => {
        const href = routes.loginWith.href({ authenticator, next: ctx.params.next });
        return label ? [linkButton(href, ctx.t(label))] : [];
      });
      const form = await ctx.form('login', {}, { validate: false });
      const link = (href: string, label: string) => html`<a href="${href}">${ctx.t(label)}</a>`;
      const links = [
        hasPage(ctx, '/recover') ? link(routes.recover.href(), 'app.login.forgot') : null,
        hasPage(ctx, '/register') ? link(routes.register.href(ctx.params), 'app.register.title') : null,
      ];
      const own = others.length < authenticators.length ? [form.fields(), form.submit('app.login.title')] : null;
      return card(form.render([own, others]), html`<p class="app-links">${links}</p>`);
    }),

  page(routes.loginWith, { restrict: anyone }).view(async (ctx) => {
    const { authenticator, next } = ctx.params;
    if (!ctx.app.authenticators[authenticator]?.label) throw new NotFound();
    const result = await ctx.identity.login({ next: localPath(next) }, { authenticator });
    if (result.status === 'deferred') return result.response;
    if (result.status !== 'success') ctx.messages.error('app.login.providerFailed');
    return redirectTo(result.status === 'success' ? localPath(next) : routes.login.href({ next }));
  }),

  page(routes.logout, { title: 'app.logout', restrict: anyone })
    .action('logout', {}, async ({ identity }) => {
      await identity.logout();
      return routes.home;
    })
    .view((ctx) => card(ctx.button('logout', 'app.logout', { look: 'primary' }))),
];
