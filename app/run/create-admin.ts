import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Invalid } from '../errors.ts';
import { ADMIN } from '../security/access-rules.ts';
import type { RunningApp } from '../server/start-app.ts';

/** It never promotes an account that exists: someone else may have registered the name. */
export async function createAdmin(
  app: RunningApp,
  [username, email]: string[],
  tenant: string | undefined,
): Promise<void> {
  if (!username || !email) throw new Error('Name the administrator: npm run create-admin -- USERNAME EMAIL');
  const ctx = app.system(tenant ? { tenant } : {});
  try {
    const faults = await ctx.accounts.faults({ username, email });
    if (faults.length) throw new Invalid(...faults);
    await ctx.accounts.create({ username, email, password: await readPassword(), roles: [ADMIN] });
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    throw new Error(error.faults.map(({ field, text, values }) => `${field}: ${ctx.t(text, values)}`).join('\n'));
  }
  console.log(`${username} is an administrator in the ${app.settings.profile} database.`);
}

/** Never from an argument, which other users of the machine can see. */
async function readPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).replace(/\r?\n$/, '');
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: silence, terminal: true });
  terminal.on('SIGINT', () => process.exit(130));
  const ask = async (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    return terminal.question('').finally(() => process.stderr.write('\n'));
  };
  const [password, again] = [await ask('Password: '), await ask('Password again: ')];
  terminal.close();
  if (password !== again) throw new Error('The passwords differ.');
  return password;
}
