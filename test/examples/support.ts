import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { testApp } from 'skinsmith/app';
import { afterAll, afterEach, expect } from 'vitest';
import { newPage } from '../support/browser.ts';
import { read, repository, workspace } from '../support/workspace.ts';

const AXE = read(createRequire(import.meta.url).resolve('axe-core/axe.min.js'));

export const PASSWORD = 'correct horse battery';

/** A copy of an example, which reaches skinsmith only as an installed package. */
export function install(name) {
  const dir = workspace();
  const filter = (path) => !['node_modules', 'data', '.env'].includes(basename(path));
  cpSync(join(repository, 'examples', name), dir, { recursive: true, filter });
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(repository, join(dir, 'node_modules/skinsmith'), 'junction');
  for (const one of ['papaparse', 'tsx'])
    symlinkSync(join(repository, 'node_modules', one), join(dir, 'node_modules', one), 'junction');
  return dir;
}

/** On an empty database with the sample data. What it did not expect collects in `errors`. */
export async function launch(dir, settings = {}) {
  const [{ default: config }, entities] = [
    await import(join(dir, 'src/app.ts')),
    await import(join(dir, 'src/entities.ts')),
  ];
  const errors = [];
  const app = await testApp(
    { ...config, events: { error: (error) => errors.push(error) } },
    { root: dir, profile: 'development', ...settings },
  );
  return Object.assign(app, { dir, entities, errors, url: await app.listen() });
}

const opened = [];
let users = 0;

/** The example, until the file ends. No test may leave an error on the server or in a script. */
export async function example(name) {
  const app = await launch(install(name));
  afterAll(() => app.close());
  afterEach(async () => {
    const problems = opened.flatMap((page) => page.problems).filter((problem) => !problem.startsWith('failed: '));
    for (const page of opened.splice(0)) await page.context().close();
    expect([...problems, ...app.errors.splice(0)]).toEqual([]);
  });
  return app;
}

/** Gives a page short ways to reach its controls. `open` and `ready` wait for the components. */
export function equip(page, url, hasScript = true) {
  const ready = async () =>
    hasScript &&
    page.waitForFunction(
      () => document.readyState === 'complete' && !document.querySelector(':not(:defined, cdk-slot)'),
    );
  const press =
    (role) =>
    async (name, within = page) => {
      await ready();
      await within.getByRole(role, { name, exact: true }).first().click();
    };
  const modules = new Set();
  page.on('request', (request) => /\/components\/[\w-]+\.js$/.test(request.url()) && modules.add(request.url()));
  return Object.assign(page, {
    ready,
    /** Closes the page's server. A module that was still on its way would be an error in the page. */
    async stop(server) {
      await ready();
      const own = [...modules].filter((module) => hasScript && module.startsWith(server.url));
      for (const module of own) await page.evaluate(`import('${module}').then(() => {})`);
      await server.close();
    },
    async open(path) {
      const response = await page.goto(url + path);
      await ready();
      return response;
    },
    follow: press('link'),
    push: press('button'),
    field: (name) => page.locator(`main :is(input, select)[name="${name}"]:not([type=search])`),
    async enter(values) {
      await ready();
      for (const [name, value] of Object.entries(values)) await page.field(name).fill(value);
    },
    says: (text) => page.getByText(text).filter({ visible: true }).first().waitFor().then(ready),
    texts: (selector) =>
      expect.poll(async () =>
        (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim()),
      ),
  });
}

export async function guest(app, options = {}) {
  const page = await newPage({ viewport: { width: 1280, height: 900 }, reducedMotion: 'reduce', ...options });
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && page.problems.push(message.text()));
  opened.push(page);
  return equip(page, app.url, options.javaScriptEnabled !== false);
}

/** A new user's browser, with their `user`, a `visitor` without one, and a `store` for each entity. */
export async function member(app, options = {}, roles = []) {
  const visitor = await app.user(`member${++users}`, { roles });
  const page = await guest(app, options);
  await page.context().addCookies(Array.from(visitor.cookies, ([name, value]) => ({ name, value, url: app.url })));
  return Object.assign(page, { visitor, user: visitor.user, store: await storesOf(app, visitor.user) });
}

export async function storesOf(app, { id }) {
  const ctx = await app.as(id);
  return Object.fromEntries(Object.entries(app.entities).map(([name, entity]) => [name, ctx.store(entity)]));
}

export const anotherTab = async (page, { url }) => equip(await page.context().newPage(), url);

/** What axe finds, and whether the page or a dialog is wider than the window. */
export async function faultsOf(page) {
  await page.ready();
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  const isTooWide = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('dialog[open], #list .rich-table-viewport')].some(
      (one) => one.scrollWidth > one.clientWidth || one.getBoundingClientRect().right > innerWidth,
    ),
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  return [...found, ...(isTooWide ? ['too wide'] : [])].map((fault) => `${page.url()}: ${fault}`);
}
