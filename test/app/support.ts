import { createSkinHandler } from 'skinsmith';
import { defineApp, testApp } from 'skinsmith/app';
import { afterAll } from 'vitest';

export { tablesOf } from './tables.ts';

export const PASSWORD = 'correct horse battery';

export const skins = { handler: createSkinHandler({ prefix: '/skins' }), choices: ['modernLight', 'modernDark'] };

/** Starts an application until the file or suite ends. What it did not expect collects in `app.errors`. */
export async function started(config, settings = {}) {
  const errors = [];
  const events = { error: (error) => errors.push(error), ...config.events };
  const app = await testApp(defineApp({ name: 'Sample', skins, ...config, events }), settings);
  afterAll(() => app.close());
  return Object.assign(app, { errors });
}

const decode = (text) => text.replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));

/** The messages beside a page's fields, by name. */
export const faultsOn = ({ html }) =>
  Object.fromEntries(
    Array.from(html.matchAll(/<rich-message [^>]*for="([^"]*)" text="([^"]*)"/g), ([, name, text]) => [
      name,
      decode(text),
    ]),
  );

/** What a page's input of that name holds. */
export function typed({ html }, name) {
  const [tag] = new RegExp(`<input[^>]* name="${name}"[^>]*>`).exec(html) ?? [];
  return tag && decode(/ value="([^"]*)"/.exec(tag)?.[1] ?? '');
}

export async function signIn(visitor, username, more = {}) {
  if (!visitor.page?.url.startsWith('/login')) await visitor.open('/login');
  return visitor.submit('login', { username, password: PASSWORD, ...more });
}

export const account = (app, username, more = {}) =>
  app.system().accounts.create({ username, email: `${username}@example.com`, password: PASSWORD, ...more });

/** Ends a user's sessions, as time would. */
export const expire = (app, { id }) =>
  app
    .system()
    .db.updateTable('app_session')
    .set({ expiresAt: new Date(0).toISOString() })
    .where('userId', '=', id)
    .execute();

/** Leaves a user's conversations idle for too long, and sweeps up after them. */
export async function timeOut(app, { id }) {
  const conversations = app.system().db.updateTable('app_conversation').where('user_id', '=', id);
  await conversations.set({ expires: Date.now() - 1 }).execute();
  await app.sweep();
}
