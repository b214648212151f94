// better-auth keeps the accounts, hashes passwords, issues sessions and speaks OpenID Connect. It is slow to load, and
// most requests only read a session, so it is loaded when first needed.
import type { AuthContext } from 'better-auth';
import type { Application } from '../server/application.ts';
import type { OpenIdProvider } from './authenticators.ts';
import { randomToken } from './tokens.ts';

export const AUTH_PATH = '/_app/auth';

export interface Auth {
  handler(request: Request): Promise<Response>;
  store: AuthContext['internalAdapter'];
  password: Pick<AuthContext['password'], 'hash' | 'verify'>;
  sessionCookie: string;
}

export async function createAuth(app: Application, origin: string, providers: OpenIdProvider[] = []): Promise<Auth> {
  const { betterAuth } = await import('better-auth');
  const plugins = providers.length ? [await openIdPlugin(providers)] : [];
  const text = { type: 'string', required: false, input: false } as const;
  const auth = betterAuth({
    baseURL: origin,
    basePath: AUTH_PATH,
    secret: app.secret,
    database: { db: app.database.db, type: app.database.engine, transaction: false },
    telemetry: { enabled: false },
    rateLimit: { enabled: false },
    logger: { level: 'error', log: (_, message) => app.report(new Error(`Signing in: ${message}`)) },
    advanced: { database: { validateSchema: false } },
    user: {
      modelName: 'app_user',
      additionalFields: {
        username: { ...text, defaultValue: () => `user-${randomToken(6).toLowerCase()}` },
        enabled: { type: 'boolean', required: false, input: false, defaultValue: true },
        tenant: text,
        attributes: { ...text, defaultValue: '{}' },
      },
    },
    session: { modelName: 'app_session' },
    // An address that was registered here is not verified, so it must not adopt a provider's user.
    account: { modelName: 'app_account', accountLinking: { enabled: false }, encryptOAuthTokens: true },
    verification: { modelName: 'app_verification' },
    plugins,
  });
  const { internalAdapter, password, authCookies } = await auth.$context;
  return { handler: auth.handler, store: internalAdapter, password, sessionCookie: authCookies.sessionToken.name };
}

async function openIdPlugin(providers: OpenIdProvider[]) {
  const { genericOAuth } = await import('better-auth/plugins/generic-oauth');
  return genericOAuth({
    config: providers.map(({ name, issuer, clientId, clientSecret, scopes, signUp = true }) => ({
      providerId: name,
      discoveryUrl: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
      clientId,
      ...(clientSecret && { clientSecret, authentication: 'basic' as const }),
      scopes: scopes ?? ['openid', 'email', 'profile'],
      pkce: true,
      requireIdTokenVerification: true,
      disableSignUp: !signUp,
    })),
  });
}
