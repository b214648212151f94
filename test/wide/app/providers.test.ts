// A real OpenID provider and a real SMTP server, on loopback.
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';
import { openId } from 'skinsmith/app';
import { html } from 'skinsmith/components/server';
import { SMTPServer } from 'smtp-server';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { account, started } from '../../app/support.ts';
import { newPage } from '../../support/browser.ts';
import { freePort } from './postgres.ts';

describe('OpenID Connect', async () => {
  const issuer = `http://127.0.0.1:${await freePort()}`;
  const created = [];
  const app = await started({
    authenticators: {
      company: openId({ label: 'Company account', issuer, clientId: 'shop', clientSecret: 'a secret' }),
    },
    events: { userCreated: (_, { email }) => created.push(email) },
  });
  const url = await app.listen();
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'shop', client_secret: 'a secret', redirect_uris: [`${url}/_app/auth/callback/company`] }],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, name: `Dr ${sub}`, email: `${sub}@example.com`, email_verified: true }),
    }),
  });
  const server = provider.listen(new URL(issuer).port, '127.0.0.1');
  afterAll(() => server.close().closeAllConnections());

  async function signInAs(login) {
    const page = await newPage();
    // The provider's own pages ask for a font from elsewhere.
    await page.route(
      (address) => address.hostname !== '127.0.0.1',
      (request) => request.abort(),
    );
    page.on('request', (request) =>
      Object.assign(page, request.url().includes('/callback/') && { callback: request.url() }),
    );
    await page.goto(`${url}/account`);
    await page.getByRole('link', { name: 'Company account' }).click();
    await page.fill('[name=login]', login);
    await page.fill('[name=password]', 'any');
    await page.getByRole('button', { name: 'Sign-in' }).click();
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.waitForURL(`${url}/**`);
    return page;
  }

  test('makes an account at the first visit, leads back, and refuses the same reply twice or a disabled account', async () => {
    const page = await signInAs('sample');
    expect([page.url(), await page.locator('.app-account a').innerText()]).toEqual([`${url}/account`, 'Dr sample']);
    expect((await signInAs('sample')).url()).toBe(`${url}/account`);
    expect(created).toEqual(['sample@example.com']);

    const other = await newPage();
    await other.goto(page.callback);
    expect(other.url()).toBe(`${url}/login`);
    const { accounts } = app.system();
    await accounts.disable((await accounts.find({ email: 'sample@example.com' })).id);
    expect((await signInAs('sample')).url()).toBe(`${url}/login`);
  });

  test('does not join a local account that has the same address', async () => {
    await account(app, 'local');
    expect(await (await signInAs('local')).locator('#messages').innerText()).toContain('did not succeed');
  });
});

describe('mail', async () => {
  const port = await freePort();
  const app = await started({}, { smtpUrl: `smtp://shop:pass@127.0.0.1:${port}`, mailFrom: 'shop@example.com' });

  test('waits while the server is down, then arrives once, with its text as text', async () => {
    const ctx = app.system();
    const name = '<i>Zoë</i>';
    await ctx.mail({
      to: 'to@example.com',
      subject: 'Hello\r\nBcc: other@example.com',
      html: html`<p>Dear ${name}</p>`,
    });
    expect(await app.outbox()).toHaveLength(1);
    expect(app.errors).toMatchObject([{ message: 'Mail 1 was not sent, and will be tried again.' }]);

    const received = [];
    const server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      onAuth: ({ username, password }, _, done) => done(null, { user: password === 'pass' && username }),
      async onData(stream, { envelope }, done) {
        received.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
        done();
      },
    });
    await once(server.listen(port, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    await ctx.db.updateTable('app_mail').set({ due: 0 }).execute();
    await Promise.all([app.sweep(), app.sweep()]);
    expect([received.map(({ to }) => to), await app.outbox()]).toEqual([[['to@example.com']], []]);
    expect(received[0].raw).toMatch(/^Subject: Hello Bcc: other@example.com\r$/m);
    expect(received[0].raw).toContain('<p>Dear &lt;i&gt;Zo=C3=AB&lt;/i&gt;</p>');
  });
});
