import { createPanel } from 'skinsmith/components/server';
import { Invalid, NotLoggedIn } from '../errors.ts';
import { field } from '../forms/field.ts';
import { page } from '../navigation/page.ts';
import { accountFields } from '../security/accounts.ts';
import { passwordAuthenticator } from '../security/authenticators.ts';
import { newPasswordFields } from './recover.ts';
import { unequalPasswords } from './register.ts';
import { routes } from './routes.ts';

const current = field.password({ label: 'app.account.current', required: true, autocomplete: 'current-password' });
const throttle = { attempts: 20, minutes: 15 };

/** The user's own name and password. */
export const accountPage = (): object =>
  page(routes.account, { title: 'app.account.title' })
    .load(({ identity }) => identity.user ?? Promise.reject(new NotLoggedIn()))
    .action('save', { input: { name: accountFields.name } }, async (ctx) => {
      await ctx.asSystem().accounts.update(ctx.data.id, ctx.input);
      ctx.messages.success('app.crud.saved', { title: ctx.input.name });
      return 'saved';
    })
    .action(
      'password',
      { input: { current, ...newPasswordFields }, check: unequalPasswords, throttle },
      async (ctx) => {
        const { id, username } = ctx.data;
        const { status } = await passwordAuthenticator.authenticate(ctx, { username, password: ctx.input.current });
        if (status !== 'success') throw new Invalid({ field: 'current', text: 'app.account.wrongPassword' });
        await ctx.asSystem().accounts.changePassword(id, ctx.input.password);
        await ctx.identity.loginAs(id);
        ctx.messages.success('app.account.passwordChanged');
        return 'changed';
      },
    )
    .view(async (ctx) => {
      const [details, password] = [await ctx.form('save', { name: ctx.data.name }), await ctx.form('password')];
      const label = ctx.t('app.account.changePassword');
      const change = password.render([password.fields(), password.buttons(password.submit(label))]);
      return {
        width: 'narrow',
        content: [
          createPanel({ label: `${ctx.data.username} · ${ctx.data.email}`, level: 2 }, { default: details.render() }),
          ctx.app.authenticators.password ? createPanel({ label, level: 2 }, { default: change }) : null,
        ],
      };
    });
