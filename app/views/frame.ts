import { createMessages, createPopupPanel, html, type SlotContent } from 'skinsmith/components/server';
import { guardFields, hidden } from '../forms/form-parts.ts';
import { humanise } from '../names.ts';
import type { PageContext } from '../navigation/page-context.ts';
import { restrictionsOf } from '../navigation/page-restrictions.ts';
import { hrefOf } from '../navigation/route.ts';
import { assetsPath } from '../server/assets.ts';
import type { Context } from '../server/context.ts';
import type { Parts } from './render-page.ts';

async function tenantSkin({ app, tenant }: Context): Promise<string | undefined> {
  return tenant ? app.config.tenants?.skin?.(tenant) : undefined;
}

async function skinOf(ctx: Context): Promise<string> {
  const { choices } = ctx.app.config.skins;
  return (await tenantSkin(ctx)) ?? choices.find((name) => name === ctx.visit.cookie('skin')) ?? choices[0];
}

export const hasPage = ({ app }: Context, path: string): boolean =>
  app.pages.some(({ route }) => route.patterns.includes(path));

export async function menuOf(ctx: PageContext): Promise<{ href: string; label: string; isShown: boolean }[]> {
  const items = [];
  for (const page of ctx.app.pages) {
    if (!page.menu || !(await ctx.passes(restrictionsOf(ctx, page)))) continue;
    const label = page.menuLabel?.(ctx) ?? ctx.t(page.menu === true ? (page.title ?? '') : page.menu);
    items.push({ href: hrefOf(page.route, {}), label, isShown: page.route === ctx.page?.route });
  }
  return items;
}

function select(label: string, name: string, chosen: string, options: (readonly [string, string])[]): SlotContent {
  if (options.length < 2) return null;
  const listed = options.map(
    ([value, text]) => html`<option value="${value}"${value === chosen ? html` selected` : null}>${text}</option>`,
  );
  return html`<label>${label} <select name="${name}">${listed}</select></label>`;
}

const languageNames = new Map<string, string>();

function nameOfLanguage(tag: string): string {
  const name = languageNames.get(tag) ?? humanise(new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag);
  languageNames.set(tag, name);
  return name;
}

/**
 * The default layout and its pieces. A layout of your own can fill in this one, or place the pieces itself.
 *
 * @example
 * ```ts
 * import { frame, type Layout } from 'skinsmith/app';
 *
 * const layout: Layout = (ctx, parts) => frame.layout(ctx, { footer: 'Open daily', ...parts });
 * ```
 */
export const frame = {
  async layout(ctx: PageContext, parts: Parts & { title: string }): Promise<SlotContent> {
    const { title, content, tools, aside, footer, messages = true, width = 'normal' } = parts;
    const { heading = title ? html`<h1>${title}</h1>` : null } = parts;
    return frame.document(ctx, parts, [
      html`<a class="app-skip" href="#main">${ctx.t('app.skip')}</a>`,
      html`<header class="app-header"><a class="app-name" href="/">${ctx.app.config.name}</a>`,
      await frame.menu(ctx),
      frame.account(ctx),
      html`</header><main id="main" class="app-main app-${width}">`,
      heading || tools
        ? html`<div class="app-heading">${heading || null}<div class="app-tools">${tools}</div></div>`
        : null,
      messages ? frame.messages(ctx) : null,
      aside ? html`<div class="app-columns"><div>${content}</div><aside>${aside}</aside></div>` : content,
      html`</main><footer class="app-footer">${footer}${await frame.preferences(ctx)}${frame.development(ctx)}</footer>`,
    ]);
  },

  /** The document around a body: the skin, the components' script, and the dialog for an expired session. */
  async document(
    ctx: PageContext,
    { title, head }: { title: string; head?: SlotContent },
    body: SlotContent,
  ): Promise<SlotContent> {
    const { name, skins, styles = [], scripts = [] } = ctx.app.config;
    const [skin, assets] = [await skinOf(ctx), assetsPath()];
    const sheets = [
      await skins.handler.href(skin, 'controls.css'),
      `${assets}/components/styles.css`,
      await skins.handler.href(skin),
      `${assets}/app.css`,
      ...styles.map((file) => `/public/${file}`),
    ];
    return [
      html`<!doctype html><html lang="${ctx.language}" dir="${/^(ar|fa|he|ur)\b/.test(ctx.language) ? 'rtl' : 'ltr'}" data-skin="${skin}">`,
      html`<head><meta charset="utf-8"><meta name="viewport" content="width=device-width">`,
      html`<title>${title && title !== name ? `${title} · ${name}` : name}</title>`,
      html`<meta name="csrf-token" content="${ctx.visit.csrfToken}"><link rel="icon" href="data:,">`,
      sheets.map((href) => html`<link rel="stylesheet" href="${href}">`),
      [`${assets}/app.js`, ...scripts.map((file) => `/public/${file}`)].map(
        (src) => html`<script type="module" src="${src}"></script>`,
      ),
      html`${head}</head><body>${body}${ctx.identity.loggedIn ? expiryDialog(ctx) : null}</body></html>`,
    ];
  },

  /** The pages with `menu` whose restrictions the user passes. */
  async menu(ctx: PageContext): Promise<SlotContent> {
    const here = `${ctx.visit.url.pathname}/`;
    const links = (await menuOf(ctx)).map(({ href, label, isShown }) => {
      const current =
        isShown || here.startsWith(`${href}/`) ? html` aria-current="${here === `${href}/` ? 'page' : 'true'}"` : null;
      return html`<a href="${href}"${current}>${label}</a>`;
    });
    return links.length ? html`<nav class="app-menu" aria-label="${ctx.t('app.menu')}">${links}</nav>` : null;
  },

  /** Log in and Sign up, or the user's name and Log out. */
  account(ctx: Context): SlotContent {
    const { user } = ctx.identity;
    const link = (path: string, label: string): SlotContent =>
      hasPage(ctx, path) ? html`<a href="${path}">${label}</a>` : null;
    const content = user
      ? html`${link('/account', user.name)}<form method="post" action="/logout">${guardFields(ctx)}<button name="_action" value="logout">${ctx.t('app.logout')}</button></form>`
      : [link('/login', ctx.t('app.login.title')), link('/register', ctx.t('app.register.title'))];
    return html`<div class="app-account">${content}</div>`;
  },

  /** All that no field has shown. Ajax replies update it. Call it after the forms of the page. */
  messages(ctx: Context, id = 'messages'): SlotContent {
    const items = ctx.messages.takeAll().map(({ severity, text, field }) => ({
      severity,
      text: field ? `${humanise(field)}: ${text}` : text,
    }));
    return createMessages({ items, globalOnly: true }, {}, { attributes: { id } });
  },

  /** The choice of skin and language, where there is one. */
  async preferences(ctx: Context): Promise<SlotContent> {
    const { config, texts } = ctx.app;
    const skins = (await tenantSkin(ctx)) ? [] : config.skins.choices.map((name) => [name, humanise(name)] as const);
    const languages =
      texts.languages.length > 1 ? texts.languages.map((tag) => [tag, nameOfLanguage(tag)] as const) : [];
    if (skins.length < 2 && !languages.length) return null;
    const { pathname, search } = ctx.visit.url;
    const fields = [
      guardFields(ctx),
      hidden('next', pathname + search),
      select(ctx.t('app.skin'), 'skin', await skinOf(ctx), skins),
      select(ctx.t('app.language'), 'language', ctx.language, languages),
    ];
    return html`<form class="app-preferences" method="post" action="/_app/preferences">${fields}<button class="app-quiet" name="_action" value="apply">${ctx.t('app.apply')}</button></form>`;
  },

  /** Links to the outbox and the state, in the development profile. */
  development(ctx: Context): SlotContent {
    if (ctx.app.settings.profile !== 'development') return null;
    const { id } = ctx.conversation;
    return html`<p class="app-development"><a href="/_app/outbox">Outbox</a> <a href="/_app/state${id ? `?cid=${id}` : ''}">State</a></p>`;
  },
};

function expiryDialog(ctx: Context): SlotContent {
  const footer = html`<a class="rich-button app-button app-primary" href="/login" target="_blank">${ctx.t('app.login.title')}</a>`;
  return createPopupPanel(
    { label: ctx.t('app.expired.title') },
    { default: ctx.t('app.expired.text'), footer },
    { attributes: { id: 'session-expired' } },
  );
}
