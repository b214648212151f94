import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { launchFirefox } from './firefox.ts';

const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** For the few tests that need what Firefox's driver lacks. */
export const IS_FIREFOX = process.env.TEST_BROWSER === 'firefox';

const browsers = {};
const servers = [];
afterAll(async () => {
  for (const browser of Object.values(browsers)) await (await browser).close();
  for (const server of servers.splice(0)) server.close();
});

const LAUNCHERS = {
  chromium() {
    const executablePath = findBrowser();
    if (!executablePath) throw new Error('No Chromium or Chrome found: run the tests with `npm test`');
    const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
    return chromium.launch({ executablePath, args });
  },
  firefox: launchFirefox,
};

/**
 * A page in the test file's one browser: Chromium, or the one that TEST_BROWSER names.
 * `page.problems` collects script errors and failed requests.
 */
export async function newPage(options = {}, name = process.env.TEST_BROWSER ?? 'chromium') {
  browsers[name] ??= LAUNCHERS[name]();
  const page = await (await (await browsers[name]).newContext(options)).newPage();
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('response', (response) => response.status() >= 400 && page.problems.push(`failed: ${response.url()}`));
  return page;
}

/** Serves a folder on loopback until the test file ends, and gives its URL. */
export async function serve(dir, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const body = await readFile(join(dir, path)).catch(() => undefined);
    const type = TYPES[extname(path)];
    const missing = path === '/favicon.ico' ? 204 : 404;
    response.writeHead(body ? 200 : missing, { ...(type && { 'content-type': `${type}; charset=utf-8` }), ...headers });
    response.end(body);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}/`;
}

export async function open(dir, path = '', options = {}) {
  const page = await newPage(options);
  await page.goto((await serve(dir)) + path);
  return page;
}

export const styleOf = (page, selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);
