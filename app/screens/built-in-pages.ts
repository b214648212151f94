import { html } from 'skinsmith/components/server';
import { field } from '../forms/field.ts';
import { DAY } from '../names.ts';
import { page } from '../navigation/page.ts';
import { Link, route } from '../navigation/route.ts';
import { anyone } from '../security/restrictions.ts';
import type { Application } from '../server/application.ts';
import { menuOf } from '../views/frame.ts';
import { accountPage } from './account.ts';
import { developmentPages } from './development.ts';
import { loginPages } from './login.ts';
import { recoveryPages } from './recover.ts';
import { registration } from './register.ts';
import { routes } from './routes.ts';
import { taskPages } from './tasks.ts';
import { userPages } from './user.ts';
import { userListPages } from './users.ts';

const homePage = (): object =>
  page(routes.home).view(async (ctx) => {
    const tiles = (await menuOf(ctx as never)).map(({ href, label }) => html`<li><a href="${href}">${label}</a></li>`);
    const title = ctx.t('app.welcome', { name: ctx.identity.user?.name });
    return { title, content: tiles.length ? html`<ul class="app-tiles">${tiles}</ul>` : null };
  });

function preferencesPage({ config, texts }: Application): object {
  const input = {
    skin: field.enum(config.skins.choices),
    language: field.enum(texts.languages),
    next: field.string({ max: 4000 }),
  };
  return page(route('/_app/preferences'), { restrict: anyone }).action(
    'apply',
    { input, transaction: false },
    (ctx) => {
      const { next, ...chosen } = ctx.input;
      for (const [name, value] of Object.entries(chosen))
        if (value) ctx.visit.setCookie(name, String(value), 365 * DAY);
      return new Link(next);
    },
  );
}

export function builtInPages(app: Application): unknown[] {
  const { config, settings, authenticators, processes } = app;
  const hasPasswords = 'password' in authenticators;
  return [
    homePage(),
    loginPages(),
    hasPasswords && config.registration !== false && registration(),
    hasPasswords && recoveryPages(),
    accountPage(),
    processes.size > 0 && taskPages(),
    userListPages(),
    userPages(app),
    preferencesPage(app),
    settings.profile === 'development' && developmentPages(),
  ];
}
