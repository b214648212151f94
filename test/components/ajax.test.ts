import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { buildLibrary } from '../../cdk/build-library.ts';
import { repository, workspace, writeFiles } from '../support/workspace.ts';
import { ajaxPages } from './ajax-support.ts';
import { examplesOf } from './support.ts';

const { page, url, dir, server, show, next, reply, others, violations, focused, lostOnAdoption, load } =
  await ajaxPages();
const text = (selector) => page.innerText(selector);
const update = (html, ids = ['a']) =>
  page.evaluate(
    `import('${url}lib/regions.js').then((m) => m.updateRegions(${JSON.stringify(html)}, ${JSON.stringify(ids)}))`,
  );

describe('ajax', () => {
  const form = (value = '', note = '') =>
    `<form id="f" action="/app" method="post"><input aria-label="A" name="action" value="${value}"><input aria-label="B" name="id"><button name="go" value="1">Save</button><p>${note}</p></form>`;

  test('posts a form once, and updates only the named regions', async () => {
    await show(`<rich-ajax regions="f" params='{"x":[1,2]}'>${form()}</rich-ajax><p id="b">old</p><p id="c">old</p>`);
    await page.fill('[name=action]', 'é &');
    await page.dblclick('button');
    const request = await next();
    expect([request.line, request.body]).toEqual(['POST /app', 'action=%C3%A9+%26&id=&go=1&x=1&x=2']);
    expect(request.headers['rich-regions']).toBe('f');
    expect(await page.getAttribute('#f', 'aria-busy')).toBe('true');
    await page.fill('[name=id]', 'typed meanwhile');
    const html = `<!doctype html><title>T</title>${form('', 'Saved<script>window.ran = 1</script>')}<p id="b">new</p><p id="c">new</p>`;
    await reply(request, html, { headers: { 'rich-regions': 'c' } });
    expect([await text('#f p'), await text('#b'), await text('#c')]).toEqual(['Saved', 'old', 'new']);
    expect([await page.inputValue('[name=action]'), await page.inputValue('[name=id]')]).toEqual([
      '',
      'typed meanwhile',
    ]);
    expect([await focused(), await page.evaluate('window.ran')]).toEqual(['B', undefined]);
    expect(await page.getAttribute('#f', 'aria-busy')).toBeNull();
    expect(await others()).toEqual([]);
  });

  test('shows a refusal, and keeps what was typed', async () => {
    await show(`<rich-ajax regions="f">${form()}</rich-ajax>`);
    await page.fill('[name=id]', 'secret');
    await page.keyboard.press('Enter');
    await reply(await next(), form('', 'No'), { status: 422 });
    expect([await text('#f p'), await page.inputValue('[name=id]')]).toEqual(['No', 'secret']);
  });

  test('searches as the user types, with one request and the caret in place', async () => {
    const search = (value, found) =>
      `<div id="a">${found}<form action="/app?gone=1"><input aria-label="Q" name="q" value="${value}"></form></div>`;
    await show(`<rich-ajax-queue name="s" request-delay="400"></rich-ajax-queue>
      <rich-ajax event="input" queue="s" regions="a" update-url>${search('', '')}</rich-ajax>`);
    await page.type('input', 'ab ');
    await page.keyboard.press('ArrowLeft');
    const request = await next();
    expect(request.line).toBe('GET /app?q=ab+');
    await reply(request, search('ab', '<p>Found</p>'));
    await page.keyboard.type('c');
    expect([await page.inputValue('input'), await text('p'), page.url()]).toEqual(['abc ', 'Found', `${url}app?q=ab+`]);
  });

  test('sends links, buttons and the details of events; the innermost takes them', async () => {
    await show(`<rich-ajax regions="a" action="/app/outer">
      <rich-ajax regions="a"><a href="/app/link?p=2">Next</a> <a href="#a">Jump</a></rich-ajax>
      <rich-ajax regions="a" action="/app/item" method="delete"><button name="id" value="7">Delete</button></rich-ajax>
      <rich-ajax regions="a" action="/app/page?q=1&page=1" event="page-change"><i></i></rich-ajax></rich-ajax>
      <table><tbody id="a"></tbody></table>`);
    await page.press('text=Next', 'Enter');
    await page.click('button');
    await page.$eval('i', (i) =>
      i.dispatchEvent(new CustomEvent('page-change', { bubbles: true, detail: { page: 3 } })),
    );
    const lines = [];
    for (const count of [1, 2, 3]) {
      const request = await next();
      lines.push(`${request.line} ${request.body ?? ''}`.trim());
      await reply(request, `<tbody id="a"><tr><td>${count}</td></tr></tbody>`);
    }
    expect(lines).toEqual(['GET /app/link?p=2', 'DELETE /app/item id=7', 'GET /app/page?q=1&page=3']);
    expect(await text('td')).toBe('3');
    await page.click('text=Jump');
    expect([await others(), new URL(page.url()).hash]).toEqual([[], '#a']);
  });

  test('sends events that do not bubble, unless the page cancels them', async () => {
    await show(`<rich-ajax event="ping" action="/app/outer"><rich-ajax event="ping" action="/app/inner">
      <i></i></rich-ajax></rich-ajax>`);
    await page.$eval('i', (i) => {
      i.addEventListener('ping', (event) => event.detail === 1 && event.preventDefault());
      for (const detail of [1, 2]) i.dispatchEvent(new CustomEvent('ping', { detail, cancelable: true }));
    });
    const request = await next();
    await reply(request, '', { status: 204 });
    expect([request.line, await others()]).toEqual(['GET /app/inner?value=2', []]);
  });

  test('goes to the page that the server redirects to, if that has none of the regions', async () => {
    writeFiles(dir, { 'sign-in.html': '<h1>Sign in</h1>' });
    await show(`<rich-ajax regions="f">${form()}</rich-ajax>`);
    await page.click('button');
    await (await next()).answer('', { status: 303, headers: { location: '/sign-in.html' } });
    await page.waitForURL(`${url}sign-in.html`);
    expect(await text('h1')).toBe('Sign in');
  });

  test("a request takes its queue's timeout", async () => {
    await show(
      `<rich-ajax-queue name="t" timeout="50"></rich-ajax-queue><rich-ajax queue="t" action="/app"></rich-ajax>`,
    );
    const { failure } = await page.$eval('rich-ajax', (ajax) => ajax.send());
    expect(failure).toEqual({ reason: 'timeout', message: `${url}app did not answer in 50 ms.` });
    // The abandoned request must not be taken for the next test's.
    await others();
  });

  test("a scroller's link can be tried again after a failure", async () => {
    const scroller = (page) =>
      `<rich-data-scroller id="a" pages="3" page="${page}" href="/app?page={page}"></rich-data-scroller>`;
    await show(`<rich-ajax regions="a">${scroller(1)}</rich-ajax>`);
    await page.click('text=2');
    await reply(await next(), '', { status: 500 });
    expect(await text('[aria-current]')).toBe('1');
    await page.click('text=2');
    await reply(await next(), scroller(2));
    expect(await text('[aria-current]')).toBe('2');
  });

  test('a button stands for the form around it, and a listener can change or cancel its request', async () => {
    await show(`<form action="/app" method="post"><input aria-label="N" name="n" required>
      <rich-ajax><button formaction="/app/draft">Draft</button></rich-ajax></form>`);
    await page.evaluate(() =>
      document.addEventListener('request-prepare', (event) => {
        event.detail.request.headers['x-token'] = 't';
        if (event.detail.request.body.get('n') === 'no') event.preventDefault();
      }),
    );
    for (const value of ['', 'no', 'yes']) await page.fill('input', value).then(() => page.click('button'));
    const { line, body, headers } = await next();
    expect([line, body, headers['x-token']]).toEqual(['POST /app/draft', 'n=yes', 't']);
  });

  test('reports failures by event and by status, and leaves the page alone', async () => {
    await show(`<rich-ajax action="/app" regions="a"><button>Go</button></rich-ajax><p id="a">old</p>
      <rich-status delay="0" idle-text="Ready"></rich-status>`);
    await page.evaluate(() => {
      window.reasons = [];
      document
        .querySelector('rich-ajax')
        .addEventListener('request-error', ({ detail }) => reasons.push(detail.reason));
    });
    const status = expect.poll(() => text('[role=status]'));
    for (const [body, more] of [
      ['<p id="a">new</p>', { status: 500 }],
      ['<p id="a">new</p>', { contentType: 'text/plain' }],
      ['<p id="z">new</p>'],
    ]) {
      await page.click('button');
      await status.toBe('Working…');
      await reply(await next(), body, more);
      await status.toBe('The request failed. Try again.');
    }
    await page.click('button');
    await reply(await next(), '', { status: 204 });
    await status.toBe('Ready');
    await page.$eval('rich-ajax', (ajax) => Object.assign(ajax, { timeout: 50 }).send());
    await status.toBe('The server did not answer. Try again.');
    expect([await page.evaluate('reasons'), await text('#a')]).toEqual([
      ['status', 'reply', 'reply', 'timeout'],
      'old',
    ]);
  });
});

describe('regions', () => {
  test('rows keep their nodes; when the focused one goes, the region takes the focus', async () => {
    const list = (...ids) =>
      `<ul id="a" aria-label="List">${ids.map((id) => `<li id="${id}"><button>${id}</button></li>`).join('\n')}</ul>`;
    await show(list('x', 'y', 'z'));
    await page.focus('#x button');
    await update(list('z', 'n', 'y', 'x'));
    expect([await page.locator('li').allInnerTexts(), await focused()]).toEqual([['z', 'n', 'y', 'x'], 'x']);
    await update(list('y'));
    expect(await focused()).toBe('List');
  });

  test('controls keep what the user chose, until the server says something new', async () => {
    const fields = (
      chosen,
    ) => `<div id="a"><select>${['a', 'b', 'c'].map((one) => `<option ${one === chosen ? 'selected' : ''}>${one}</option>`).join('')}</select>
      <textarea>${chosen}</textarea><input type="checkbox"><details><summary>S</summary></details><p data-rich-keep>${chosen}</p></div>`;
    const values = async () => [
      await page.inputValue('select'),
      await page.inputValue('textarea'),
      await page.isChecked('input'),
    ];
    await show(fields('a'));
    await page.selectOption('select', 'b');
    await page.fill('textarea', 'mine');
    await page.check('input');
    await page.click('summary');
    await update(fields('a'));
    expect(await values()).toEqual(['b', 'mine', true]);
    await update(fields('c'));
    expect([...(await values()), await text('p'), await page.getAttribute('details', 'open')]).toEqual([
      'c',
      'c',
      true,
      'a',
      '',
    ]);
  });

  test('a live component takes new properties and children, rendered by the server or not', async () => {
    const bar = (value, slots) => server.renderProgressBar({ value }, slots, { attributes: { id: 'a' } });
    await show(bar(10, {}));
    const progress = await page.$('progress');
    await update(bar(100, { complete: 'Done' }));
    expect([await progress.evaluate((one) => one.isConnected && one.value), await text('[role=status]')]).toEqual([
      1,
      'Done',
    ]);
    await update('<rich-progress-bar id="a" value="-1"><b slot="initial">Waiting</b></rich-progress-bar>');
    expect((await text('#a')).trim()).toBe('Waiting');
  });
});

test('poll asks until it is paused, or a reply disables it', async () => {
  const job = (step, more = '') =>
    `<div id="a"><p>${step}</p><rich-poll action="/app" regions="a" interval="50" controls ${more}></rich-poll></div>`;
  await show(`${job(0)}<rich-status delay="0"></rich-status>`);
  await reply(await next(), job(1));
  await next();
  expect([await text('p'), await others(), await text('rich-status')]).toEqual(['1', [], '']);
  await page.click('button');
  expect([await text('button'), await others()]).toEqual(['Resume updates', []]);
  await page.keyboard.press('Space');
  await reply(await next(), job(2, 'disabled'));
  expect([await text('p'), await others()]).toEqual(['2', []]);
});

test("a user's library imports the queue and the regions, and shares the stock components' queue", async () => {
  const library = workspace({
    'package.json': JSON.stringify({ name: 'other', version: '1.0.0', cdk: { formatVersion: 1, prefix: 'other' } }),
    'src/quote/quote.component.json': '{ "formatVersion": 1, "properties": { "price": { "type": "number" } } }',
    'src/quote/quote.hbs': '<b>{{price}}</b><button {{on "click" buy}}>Buy</button>',
    'src/quote/quote.ts': `import { getQueue } from 'skinsmith/components/queue';
      import { sendAction } from 'skinsmith/components/regions';
      import { QuoteBase } from '#cdk/quote';
      export default class Quote extends QuoteBase {
        protected override async connected(): Promise<void> {
          this.price = await getQueue().json<number>({ url: '/app/price', source: this, signal: this.signal });
        }
        protected buy(): void {
          sendAction({ url: '/app/buy', method: 'POST', regions: ['basket'], source: this });
        }
      }`,
  });
  mkdirSync(join(library, 'node_modules'));
  symlinkSync(repository, join(library, 'node_modules/skinsmith'), 'junction');
  // Away from its node_modules, the built library has to stand alone.
  cpSync((await buildLibrary(library)).dist, join(dir, 'other'), { recursive: true });
  const { renderQuote } = await import(pathToFileURL(join(dir, 'other/server.js')));
  const basket = (label) =>
    server.renderPanel({ label }, { default: `${label} body` }, { attributes: { id: 'basket' } });
  await show(`${renderQuote({ price: 1 })}${basket('Empty')}<rich-status delay="0"></rich-status>`);
  await load('../other/index');
  await expect.poll(() => text('rich-status')).toBe('Working…');
  const price = await next();
  await page.click('button');
  expect(await others()).toEqual([]);
  await reply(price, '42');
  await reply(await next(), basket('Full'));
  expect([await text('b'), await text('#basket'), await text('rich-status')]).toEqual(['42', 'Full\nFull body', '']);
});

test('the examples are accessible and send nothing, and server HTML is adopted', async () => {
  await show(['ajax', 'ajax-queue', 'poll', 'status'].flatMap(examplesOf).join(''));
  await page.click('text=Add tea');
  expect(await violations()).toEqual([]);
  const html =
    server.renderAjax({ regions: 'f' }, { default: server.unsafeHtml('<form><button>Go</button></form>') }) +
    server.renderAjaxQueue({ requestDelay: 5 }) +
    server.renderPoll({ controls: true, paused: true }) +
    server.renderStatus({ state: 'busy' });
  expect(await lostOnAdoption(html)).toEqual([]);
});
