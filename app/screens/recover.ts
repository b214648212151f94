import { html } from 'skinsmith/components/server';
import { field } from '../forms/field.ts';
import { MINUTE } from '../names.ts';
import { page } from '../navigation/page.ts';
import { Detour } from '../navigation/responses.ts';
import { accountFields } from '../security/accounts.ts';
import { anyone } from '../security/restrictions.ts';
import { attempt, forgive } from '../security/throttle.ts';
import { digest, randomToken } from '../security/tokens.ts';
import type { Context } from '../server/context.ts';
import { card } from './card.ts';
import { repeatField, unequalPasswords } from './register.ts';
import { routes } from './routes.ts';

const LINK_LIFE = 60 * MINUTE;
const MAILS_FOR_ONE_ACCOUNT = { attempts: 5, minutes: 60 };

const identifierOf = (token: string): string => `reset:${digest(token)}`;
const spent = (): Detour => new Detour(routes.recover.href(), 'app.recover.spent');

export const newPasswordFields = {
  password: { ...accountFields.password, label: 'app.account.newPassword' },
  repeat: repeatField,
};

async function sendHelp(ctx: Context, who: string): Promise<void> {
  const byAddress = who.includes('@');
  const user = await ctx.asSystem().accounts.find(byAddress ? { email: who } : { username: who });
  if (!user?.enabled || !(await attempt(ctx.app.database, `recover ${user.id}`, MAILS_FOR_ONE_ACCOUNT))) return;
  // Someone whom only a provider knows must not get round it with a password.
  const ways = await ctx.app.database.kit
    .selectFrom('app_account')
    .select('providerId')
    .where('userId', '=', user.id)
    .execute();
  if (ways.length && !ways.some(({ providerId }) => providerId === 'credential')) return;
  const [to, app] = [user.email, ctx.app.config.name];
  if (byAddress) {
    const text = ctx.t('app.recover.nameText', { username: user.username });
    return ctx.mail({ to, subject: ctx.t('app.recover.nameSubject', { app }), text });
  }
  const token = randomToken();
  const expiresAt = new Date(Date.now() + LINK_LIFE);
  await (await ctx.app.auth()).store.createVerificationValue({
    identifier: identifierOf(token),
    value: user.id,
    expiresAt,
  });
  const link = ctx.origin + routes.reset.href({ token });
  const content = html`<p>${ctx.t('app.recover.linkText')}</p><p><a href="${link}">${link}</a></p>`;
  await ctx.mail({ to, subject: ctx.t('app.recover.linkSubject', { app }), html: content });
}

const who = field.string({
  label: 'app.recover.who',
  hint: 'app.recover.hint',
  required: true,
  autocomplete: 'username',
});

export const recoveryPages = (): object[] => [
  page(routes.recover, { title: 'app.recover.title', restrict: anyone })
    .action('send', { input: { who }, throttle: { attempts: 30, minutes: 60 } }, async (ctx) => {
      // In the background, so that not even the time that the reply takes tells whether the account exists.
      await ctx.background(() => sendHelp(ctx, ctx.input.who));
      ctx.messages.info('app.recover.sent');
      return routes.login;
    })
    .view(async (ctx) => {
      const form = await ctx.form('send', {}, { validate: false });
      return card(form.render([form.fields(), form.submit('app.recover.send')]));
    }),

  page(routes.reset, { title: 'app.account.changePassword', restrict: anyone })
    .load(async ({ app, params }) => {
      const found = await (await app.auth()).store.findVerificationValue(identifierOf(params.token));
      if (!found || found.expiresAt < new Date()) throw spent();
    })
    .action('save', { input: newPasswordFields, check: unequalPasswords }, async (ctx) => {
      const found = await (await ctx.app.auth()).store.consumeVerificationValue(identifierOf(ctx.params.token));
      if (!found) throw spent();
      const { accounts } = ctx.asSystem();
      await accounts.changePassword(found.value, ctx.input.password);
      await forgive(ctx.app.database, `login ${(await accounts.get(found.value)).username}`, { all: true });
      ctx.messages.success('app.account.passwordChanged');
      return routes.login;
    })
    .view(async (ctx) => card((await ctx.form('save')).render())),
];
