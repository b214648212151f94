import { randomInt } from 'node:crypto';
import type { Fault } from '../errors.ts';
import { field } from '../forms/field.ts';
import type { Fields, Untyped, Values } from '../forms/field-types.ts';
import { type Awaitable, MINUTE } from '../names.ts';
import { page } from '../navigation/page.ts';
import { Link } from '../navigation/route.ts';
import { accountFields } from '../security/accounts.ts';
import { anyone } from '../security/restrictions.ts';
import type { User } from '../security/user.ts';
import type { Context } from '../server/context.ts';
import { card } from './card.ts';
import { routes } from './routes.ts';

type Registered<F extends Fields> = Values<F> & Omit<Values<typeof accountFields>, keyof F>;

export interface RegistrationOptions<F extends Fields> {
  /** More fields. One called `username`, `name`, `email` or `password` adds its rules to the usual one's. */
  fields?: F;
  /** Usernames that nobody gets, in any case. */
  reserved?: readonly string[];
  /** Asks for a sum, a new one at each attempt. */
  captcha?: boolean;
  /** The account's name. Default: the field `name`. */
  name?(input: NoInfer<Registered<F>>): string;
  /** Runs in the same transaction, once the user is signed in. */
  run?(ctx: Context, user: User, input: NoInfer<Registered<F>>): Awaitable<unknown>;
}

const CAPTCHA = 'captcha';

export const repeatField = field.password({
  label: 'app.account.repeat',
  required: true,
  autocomplete: 'new-password',
});

export const unequalPasswords = ({ password, repeat }: Untyped): Fault<'repeat'>[] =>
  password && repeat && password !== repeat ? [{ field: 'repeat', text: 'app.account.unequal' }] : [];

/**
 * A registration page with more to it than the built-in one, which it replaces.
 *
 * @example
 * ```ts
 * import { field, registration } from 'skinsmith/app';
 *
 * export const signUp = registration({
 *   fields: { company: field.string() },
 *   captcha: true,
 *   run: (ctx, user) => ctx.mail({ to: user.email, subject: 'Welcome', text: `Hello, ${user.name}.` }),
 * });
 * ```
 */
export function registration<F extends Fields = Record<never, never>>(options: RegistrationOptions<F> = {}): object {
  const { fields: given = {}, reserved = [], captcha = false } = options;
  const { password: ownPassword, ...own } = given as Fields;
  const { password, ...usual } = accountFields;
  const merged = Object.entries(own).map(([name, one]) => [name, { ...(usual as Fields)[name], ...one }]);
  const input: Fields = {
    ...usual,
    ...Object.fromEntries(merged),
    password: { ...password, ...ownPassword },
    repeat: repeatField,
    ...(captcha && { [CAPTCHA]: field.integer({ required: true, autocomplete: 'off' }) }),
  };

  async function check(values: Untyped, ctx: Context): Promise<Fault[]> {
    const isReserved = reserved.some((name) => name.toLowerCase() === String(values.username).toLowerCase());
    const details = Object.entries(values).filter(([name]) => name in accountFields);
    const isAttempt = captcha && ctx.visit.header('rich-validate') === undefined;
    const isWrong = isAttempt && ((await ctx.session.take(CAPTCHA)) ?? Number.NaN) !== values[CAPTCHA];
    return [
      ...(isReserved ? [{ field: 'username', text: 'app.register.reserved' }] : []),
      ...(await ctx.accounts.faults(Object.fromEntries(details))),
      ...unequalPasswords(values),
      ...(isWrong ? [{ field: CAPTCHA, text: 'app.register.wrongAnswer' }] : []),
    ];
  }

  return page(routes.register, { title: 'app.register.title', restrict: anyone })
    .action('register', { input, check, throttle: { attempts: 60, minutes: 60 } }, async (ctx) => {
      const values = ctx.input as Registered<F> & Values<typeof accountFields>;
      const { username, email, password } = values;
      const user = await ctx
        .asSystem()
        .accounts.create({ username, email, password, name: options.name?.(values) ?? values.name });
      await ctx.identity.loginAs(user.id);
      await options.run?.(ctx, user, values);
      return new Link(ctx.params.next);
    })
    .view(async (ctx) => {
      const [a, b] = [randomInt(1, 50), randomInt(1, 50)];
      if (captcha) await ctx.session.set(CAPTCHA, a + b, 60 * MINUTE);
      ctx.posted?.set(CAPTCHA, []);
      const form = await ctx.form('register');
      const label = (name: string) => (name === CAPTCHA ? { label: ctx.t('app.register.captcha', { a, b }) } : {});
      const fields = Object.keys(input).map((name) => form.field(name, label(name)));
      return card(form.render([fields, form.submit('app.register.title')]));
    });
}
