// The recipes of docs/frameworks.md, taken from the page itself.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { newPage, serve } from '../../support/browser.ts';
import { read, repository, writeFiles } from '../../support/workspace.ts';
import { bundle } from './bundle.ts';

const blocks = read(repository, 'docs/frameworks.md').matchAll(/```\w+\n((?:\/\/|<!--) ([\w/]+\.\w+).*?)```/gs);
const RECIPES = Object.fromEntries(Array.from(blocks, ([, code, file]) => [file, code]));

// Here, so that the frameworks are found in this folder's node_modules.
const dir = mkdtempSync(join(import.meta.dirname, '.project-'));
afterAll(() => rmSync(dir, { recursive: true, force: true }));
const installed = join(dir, 'node_modules/skinsmith');
mkdirSync(installed, { recursive: true });
for (const path of ['package.json', 'components/dist'])
  cpSync(join(repository, path), join(installed, path), { recursive: true });
writeFiles(dir, { ...RECIPES, 'package.json': '{ "type": "module" }' });

async function expectOrder(url) {
  const page = await newPage();
  page.on('console', (message) => /error|warning/.test(message.type()) && page.problems.push(message.text()));
  await page.goto(url, { waitUntil: 'networkidle' });
  await expect.poll(() => page.locator('rich-panel .rich-panel-header').textContent()).toBe('Order');
  // A step that comes before hydration is not heard, so this goes on until one is.
  await expect
    .poll(async () => {
      await page.press('input', 'ArrowUp');
      await page.waitForLoadState('networkidle');
      return page.locator('p').textContent();
    })
    .not.toBe('1 in the basket');
  await expect
    .poll(async () => (await page.locator('p').textContent()) === `${await page.inputValue('input')} in the basket`)
    .toBe(true);
  expect([
    await page.$eval('p', (footer) => footer.assignedSlot.name),
    await page.locator('input:focus').count(),
    page.problems,
  ]).toEqual(['footer', 1, []]);
}

test.each([
  ['vue', "import { createApp } from 'vue'; import Order from './Order.vue'; createApp(Order).mount('app-order');"],
  [
    'svelte',
    "import { mount } from 'svelte'; import Order from './Order.svelte'; mount(Order, { target: document.body });",
  ],
  ['solid', "import { render } from 'solid-js/web'; import Order from './Order.jsx'; render(Order, document.body);"],
  [
    'angular',
    `import '@angular/compiler'; import { enableProdMode, provideZonelessChangeDetection } from '@angular/core';
     import { bootstrapApplication } from '@angular/platform-browser'; import { Order } from './order.ts';
     enableProdMode(); bootstrapApplication(Order, { providers: [provideZonelessChangeDetection()] });`,
  ],
])('%s', async (framework, start) => {
  writeFiles(dir, {
    [`${framework}.js`]: await bundle(framework, start, dir),
    [`${framework}.html`]: `<!doctype html><script type="module" src="${framework}.js"></script><app-order></app-order>`,
  });
  await expectOrder(`${await serve(dir)}${framework}.html`);
});

test('htmx', async () => {
  const { order } = await import(pathToFileURL(join(dir, 'order.js')).href);
  const script = await bundle('htmx', "import 'idiomorph/htmx'; import 'skinsmith/components/shadow';", dir);
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    response.setHeader('content-type', pathname === '/app.js' ? 'text/javascript' : 'text/html');
    const bodies = { '/app.js': script, '/order': order(searchParams.get('count')) };
    response.end(bodies[pathname] ?? `<!doctype html><script type="module" src="/app.js"></script>${order(1)}`);
  });
  onTestFinished(() => server.close().closeAllConnections());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  await expectOrder(`http://127.0.0.1:${server.address().port}/`);
});

test('React with Next.js', { timeout: 400_000 }, async () => {
  writeFiles(dir, {
    'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
    'next.config.js': `export default { output: 'export', typescript: { ignoreBuildErrors: true }, turbopack: { root: ${JSON.stringify(import.meta.dirname)} } };`,
  });
  const next = join(import.meta.dirname, 'node_modules/next/dist/bin/next');
  const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };
  execFileSync(process.execPath, [next, 'build'], { cwd: dir, env, stdio: 'pipe' });
  expect(read(dir, 'out/index.html')).toContain('<rich-panel label="Order">');
  await expectOrder(await serve(join(dir, 'out')));
});

test.each([
  [
    'solid',
    `export const good = <rich-input-number-spinner max={3} prop:value={1} on:change={(event) => event.detail?.toFixed()} class="a" />;
     // @ts-expect-error
     export const bad = <rich-input-number-spinner prop:value="one" />;`,
  ],
  [
    'svelte',
    `type Spinner = import('svelte/elements').SvelteHTMLElements['rich-input-number-spinner'];
     export const good: Spinner = { defaultValue: 1, onchange: (event) => event.detail?.toFixed(), class: 'a' };
     // @ts-expect-error
     export const bad: Spinner = { value: 'one' };`,
  ],
])("the types for %s know each element's properties and events", (framework, code) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    jsx: 'preserve',
    jsxImportSource: 'solid-js',
    module: 'preserve',
    target: 'es2023',
    types: [],
  };
  writeFiles(dir, {
    [`types/${framework}.tsx`]: `import 'skinsmith/components/${framework}';\n${code}`,
    'types/tsconfig.json': JSON.stringify({ compilerOptions, files: [`${framework}.tsx`] }),
  });
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(repository, 'node_modules/typescript/bin/tsc'), '-p', 'types'],
    { cwd: dir, encoding: 'utf8' },
  );
  expect([stdout, status]).toEqual(['', 0]);
});
