import { createRequire } from 'node:module';
import { page as declarePage, route } from 'skinsmith/app';
import { createPush, html } from 'skinsmith/components/server';
import { expect, test } from 'vitest';
import { newPage } from '../support/browser.ts';
import { read } from '../support/workspace.ts';
import { checkoutApp, news, order } from './checkout.ts';
import { category, product, shop, tag } from './shop.ts';
import { expire, started, tablesOf } from './support.ts';

let headline = 'Old';
const ticker = declarePage(route('/ticker')).view(
  () => html`${createPush({ url: '/_app/push', topic: 'news', regions: 'headline' })}<p id="headline">${headline}</p>`,
);
const app = await started({
  ...checkoutApp,
  entities: [product, order],
  migrations: tablesOf(category, tag, product, order),
  pages: [shop.pages, checkoutApp.pages, ticker],
});
const url = await app.listen();

let count = 0;
async function signedIn(options = {}, roles = []) {
  const { user, cookies } = await app.user(`user${++count}`, { roles });
  const page = await newPage(options);
  await page.context().addCookies(Array.from(cookies, ([name, value]) => ({ name, value, url })));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && page.problems.push(message.text()));
  const ctx = await app.as(user.id);
  const visit = async (path) => {
    await page.goto(url + path);
    if (options.javaScriptEnabled !== false)
      await page.waitForFunction(() => !document.querySelector(':not(:defined, cdk-slot)'));
  };
  return { page, user, ctx, visit, products: ctx.store(product) };
}

test.each([true, false])(
  'saves, searches, sorts and pages, and Back undoes a step, with script: %s',
  async (javaScriptEnabled) => {
    const { page, visit, products } = await signedIn({ javaScriptEnabled });
    for (let number = 1; number <= 6; number++)
      await products.insert({ name: `Tea ${number}`, price: `${10 - number}` });
    await visit('/product/new');
    await page.getByLabel('Name').fill('Coffee');
    await page.getByLabel('Price').fill('0.10');
    await page
      .locator('#save-released input')
      .first()
      .fill(javaScriptEnabled ? '31/01/2027' : '2027-01-31');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Saved “Coffee”.').first().waitFor();
    expect(await products.find({ name: 'Coffee' })).toMatchObject({
      price: '0.10',
      released: '2027-01-31',
      color: null,
      notes: null,
    });

    const names = () => page.locator('#results tbody th').allInnerTexts();
    await visit('/product');
    await page.getByLabel('Name', { exact: true }).fill('tea');
    await page.getByRole('button', { name: 'Search' }).click();
    await expect.poll(names).toEqual(['Tea 6', 'Tea 5', 'Tea 4', 'Tea 3', 'Tea 2']);
    await page.getByRole('link', { name: 'Name' }).click();
    await expect.poll(names).toEqual(['Tea 1', 'Tea 2', 'Tea 3', 'Tea 4', 'Tea 5']);
    await page.getByRole('link', { name: 'Next page' }).click();
    await expect.poll(names).toEqual(['Tea 6']);
    await expect.poll(() => page.url()).toBe(`${url}/product?name=tea&sort=name&order=ascending&page=2`);
    await page.goBack();
    await expect.poll(names).toHaveLength(5);
    expect(page.problems).toEqual([]);
  },
);

test('asks the server about a field as it is left, and shows a dialog once the session has ended', async () => {
  const { page, visit, ctx, user } = await signedIn();
  await ctx.store(category).insert({ name: 'Taken' });
  await visit('/category/new');
  const leave = (text) =>
    page
      .getByLabel('Name')
      .fill(text)
      .then(() => page.keyboard.press('Tab'));
  await leave('Taken');
  await page.getByText('This is already in use.').waitFor();
  await expire(app, user);
  await leave('Still here');
  await page.getByRole('dialog', { name: 'Your session has ended' }).waitFor();
  expect(await page.locator('[name=name]').inputValue()).toBe('Still here');
});

test('runs a flow in a dialog, and hears a push', async () => {
  const { page, visit, ctx } = await signedIn();
  await visit('/start');
  await page.getByRole('link', { name: 'Check out' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Total').fill('5');
  await dialog.getByRole('button', { name: 'Next' }).click();
  await dialog.getByLabel('Street').fill('High Street');
  await dialog.getByRole('button', { name: 'Order' }).click();
  await dialog.getByText('On its way to High Street.').waitFor();
  expect(page.url()).toBe(`${url}/start`);
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Check out' }).click();
  await dialog.getByLabel('Total').fill('500');
  await dialog.getByRole('button', { name: 'Next' }).click();
  await dialog.getByRole('button', { name: 'Quit' }).click();
  await dialog.waitFor({ state: 'hidden' });

  await Promise.all([page.waitForResponse(/_app\/push/), visit('/ticker')]);
  headline = 'New';
  await news.publish(ctx, null);
  await expect.poll(() => page.locator('#headline').innerText()).toBe('New');
  expect(page.problems).toEqual([]);
});

test('its screens fit 360 px and pass axe', async () => {
  const { page, visit, user } = await signedIn({ viewport: { width: 360, height: 700 } }, ['admin']);
  const axe = read(createRequire(import.meta.url).resolve('axe-core/axe.min.js'));
  const faults = [];
  for (const path of ['/register', '/product', '/product/new', `/users/${user.id}`]) {
    await visit(path);
    const { violations } = await page.evaluate(`${axe}; axe.run({ resultTypes: ['violations'] })`);
    faults.push(...violations.map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].target}`));
    if (await page.evaluate('document.documentElement.scrollWidth > 360')) faults.push(`${path}: too wide`);
  }
  expect(faults).toEqual([]);
});
