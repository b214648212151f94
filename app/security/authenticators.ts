import type { Awaitable } from '../names.ts';
import type { Context } from '../server/context.ts';
import { AUTH_PATH } from './auth.ts';

export interface Credentials {
  username?: string | null;
  password?: string | null;
  /** The local address to go on to, for an authenticator that defers. */
  next?: string;
}

export type Authentication =
  | { status: 'success'; userId: string }
  | { status: 'failure' }
  /** Someone else decides: `response` sends the browser there. */
  | { status: 'deferred'; response: Response };

export interface Authenticator {
  /** Gives it a button of its own on the login page. Without one it is asked about the username and password. */
  label?: string;
  authenticate(ctx: Context, credentials: Credentials): Awaitable<Authentication>;
  provider?: Omit<OpenIdProvider, 'name'>;
}

export interface OpenIdProvider {
  name: string;
  /** Its discovery document is under this URL. */
  issuer: string;
  clientId: string;
  clientSecret?: string;
  scopes?: string[];
  /** Whether someone that the provider vouches for gets an account at their first visit. Default: true. */
  signUp?: boolean;
}

/** Checks the password in the identity store. It takes as long for a name that has no account. */
export const passwordAuthenticator: Authenticator = {
  async authenticate({ app }, { username, password }) {
    const found = await app.database.kit
      .selectFrom('app_user')
      .innerJoin('app_account', 'app_account.userId', 'app_user.id')
      .select(['app_user.id', 'password'])
      .where('providerId', '=', 'credential')
      .where('username', '=', (username ?? '').toLowerCase())
      .executeTakeFirst();
    const hasher = (await app.auth()).password;
    if (!found?.password) await hasher.hash(password ?? '');
    else if (await hasher.verify({ hash: found.password, password: password ?? '' })) {
      return { status: 'success', userId: found.id };
    }
    return { status: 'failure' };
  },
};

/**
 * Signs in through an OpenID Connect provider. Its redirect URI is `APP_URL/_app/auth/callback/NAME`.
 *
 * @example
 * ```ts
 * import { openId } from 'skinsmith/app';
 *
 * const authenticators = {
 *   company: openId({ label: 'Company account', issuer: 'https://id.example.com', clientId: 'shop' }),
 * };
 * ```
 */
export function openId({ label, ...provider }: Omit<OpenIdProvider, 'name'> & { label: string }): Authenticator {
  const authenticator: Authenticator = {
    label,
    provider,
    async authenticate({ app, origin }, { next = '/' }) {
      const [name] = Object.entries(app.authenticators).find(([, one]) => one === authenticator) ?? [];
      const auth = await app.authWithProviders(origin);
      const reply = await auth.handler(
        new Request(`${origin}${AUTH_PATH}/sign-in/social`, {
          method: 'POST',
          headers: { 'content-type': 'application/json', origin },
          body: JSON.stringify({ provider: name, callbackURL: origin + next, errorCallbackURL: `${origin}/login` }),
        }),
      );
      if (!reply.ok) return { status: 'failure' };
      const headers = new Headers({ location: ((await reply.json()) as { url: string }).url });
      for (const cookie of reply.headers.getSetCookie()) headers.append('set-cookie', cookie);
      return { status: 'deferred', response: new Response(null, { status: 303, headers }) };
    },
  };
  return authenticator;
}
