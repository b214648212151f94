import { resolve } from 'node:path';

const PROFILES = ['development', 'test', 'production'] as const;
export type Profile = (typeof PROFILES)[number];

/** What differs from one place to another. Each comes from the variable in its comment. */
export interface Settings {
  /** The application's folder, which holds `public/` and `data/`. */
  root: string;
  /** `APP_PROFILE`. Default: production. */
  profile: Profile;
  /** `DATABASE_URL`. Default: SQLite, in `data/PROFILE.sqlite`. */
  databaseUrl: string;
  /** `UPLOADS_DIR`. Default: `data/PROFILE-uploads`. */
  uploads: string;
  /** `HOST`. Default: 127.0.0.1. */
  host: string;
  /** `PORT`. Default: 3000. */
  port: number;
  /** `APP_URL`, the public address. With `https:` cookies are secure. */
  url: string | undefined;
  /** `APP_SECRET`. Default: one that is made once and kept in the database. */
  secret: string | undefined;
  /** `SMTP_URL`. Without it mail waits in the outbox. */
  smtpUrl: string | undefined;
  /** `MAIL_FROM`. */
  mailFrom: string | undefined;
  /** `TRUST_PROXY`: how many proxies in front add to `X-Forwarded-For`. */
  proxies: number;
  /** Hears each SQL statement. */
  onQuery?: (sql: string) => void;
}

export function readSettings(given: Partial<Settings>, env: Record<string, string | undefined>): Settings {
  const root = resolve(given.root ?? '.');
  const profile = given.profile ?? PROFILES.find((name) => name === (env.APP_PROFILE || 'production'));
  if (!profile) throw new Error(`APP_PROFILE is "${env.APP_PROFILE}". Use one of: ${PROFILES.join(', ')}.`);
  if (env.APP_SECRET && env.APP_SECRET.length < 32) throw new Error('APP_SECRET needs 32 characters or more.');
  if (env.APP_URL && !/^https?:\/\/[^/?#\s]+\/?$/.test(env.APP_URL)) {
    throw new Error(`APP_URL is "${env.APP_URL}". Use an address with no path, such as https://shop.example.com.`);
  }
  if (env.SMTP_URL && !/^smtps?:\/\//.test(env.SMTP_URL))
    throw new Error('SMTP_URL must start with smtp:// or smtps://.');
  return {
    databaseUrl: env.DATABASE_URL || `sqlite:data/${profile}.sqlite`,
    uploads: resolve(root, env.UPLOADS_DIR || `data/${profile}-uploads`),
    host: env.HOST || '127.0.0.1',
    port: wholeNumber('PORT', env.PORT || '3000', 65_535),
    url: env.APP_URL ? new URL(env.APP_URL).origin : undefined,
    secret: env.APP_SECRET || undefined,
    smtpUrl: env.SMTP_URL || undefined,
    mailFrom: env.MAIL_FROM || undefined,
    proxies: wholeNumber('TRUST_PROXY', env.TRUST_PROXY || '0', 9),
    ...given,
    root,
    profile,
  };
}

function wholeNumber(name: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`${name} is "${text}". Use a whole number from 0 to ${most}.`);
}
