// Three engines behind the little that these tests ask of a browser: to open a page, and to call a function in it.
import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { afterAll, expect } from 'vitest';
import { newPage } from '../../support/browser.ts';

const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });

const closers = [];
afterAll(async () => {
  for (const close of closers.splice(0)) await close();
});

/** Debian's WebKitGTK has no headless mode, and speaks only the classic WebDriver protocol. */
async function webkit() {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  closers.push(() => process.kill(-driver.pid));
  async function call(path, body, method = 'POST') {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await expect.poll(() => call('/status', undefined, 'GET'), { timeout: 60_000 }).toMatchObject({ ready: true });
  const { sessionId } = await call('/session', { capabilities: { alwaysMatch: { timeouts: { script: 100_000 } } } });
  const session = `/session/${sessionId}`;
  closers.unshift(() => call(session, undefined, 'DELETE'));
  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate: (action, given = null) =>
      call(`${session}/execute/sync`, { script: `return (${action})(arguments[0])`, args: [given] }),
  };
}

const LAUNCHERS = { chromium: () => newPage({}, 'chromium'), firefox: () => newPage({}, 'firefox'), webkit };
const pages = {};

/** Those that BROWSERS names, with commas, or all. */
export const BROWSERS = process.env.BROWSERS?.split(',') ?? Object.keys(LAUNCHERS);

/** The test file's one page in a browser. */
export function pageIn(browser) {
  pages[browser] ??= LAUNCHERS[browser]();
  return pages[browser];
}
