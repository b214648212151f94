// Only the development profile has these pages.
import { createPanel, html, type SlotContent } from 'skinsmith/components/server';
import { page } from '../navigation/page.ts';
import { route } from '../navigation/route.ts';
import { anyone } from '../security/restrictions.ts';

const linked = (text: string): SlotContent =>
  text.split(/(https?:\/\/[^\s)]+)/).map((piece, index) => (index % 2 ? html`<a href="${piece}">${piece}</a>` : piece));

const dump = (label: string, value: unknown): SlotContent =>
  createPanel(
    { label, level: 2 },
    { default: html`<pre class="app-code">${JSON.stringify(value ?? null, null, 2)}</pre>` },
  );

export const developmentPages = (): object[] => [
  page(route('/_app/outbox'), { title: 'Outbox', restrict: anyone }).view(async ({ app }) => {
    const mails = (await app.outbox.list()).map(({ to, subject, text, created }) =>
      createPanel(
        { label: subject, level: 2 },
        {
          default: html`<div class="app-lines">${linked(text)}</div>`,
          footer: `To ${to.join(', ')}, ${new Date(created).toUTCString()}`,
        },
      ),
    );
    return [html`<p class="app-hint">Mail waits here until SMTP_URL is set.</p>`, mails];
  }),

  page(route('/_app/state'), { title: 'State', restrict: anyone }).view(async (ctx) => {
    const { user, grantedRoles, roles } = ctx.identity;
    const mine = ctx.app.database.kit
      .selectFrom('app_conversation')
      .selectAll()
      .where('browser', '=', ctx.visit.browser);
    const conversations = (await mine.where('expires', '>', Date.now()).execute()).map(
      ({ id, name, parent, state, expires }) => ({
        ...{ id, name, parent, isCurrent: id === ctx.conversation.id },
        expires: new Date(expires),
        state: JSON.parse(state),
      }),
    );
    return [
      dump('Identity', { user, grantedRoles, roles, tenant: ctx.tenant, language: ctx.language }),
      dump('Session', await ctx.session.entries()),
      dump('Conversations', conversations),
    ];
  }),
];
