import { expect, test } from 'vitest';
import { ajaxPages } from './ajax-support.ts';

const { page, show, next, reply, others, record, focused, server, violations } = await ajaxPages();

const textOf = (selector) => page.textContent(selector);
const typesOf = async (heard) => (await heard()).map(([type]) => type);

const contact = (button) => `<form method="post" action="/app"><input type="hidden" name="_csrf" value="t">
  <input name="name" required aria-label="Name"><rich-message for="name"></rich-message>
  <fieldset id="phones"><input name="phone" pattern="\\d*" aria-label="Phone"><rich-message for="phone"></rich-message>${button}</fieldset>
  <input name="note" value="old" aria-label="Note"></form>`;
const adding = (execute) =>
  contact(`<rich-ajax execute="${execute}" regions="rows"><button name="do" value="add">Add</button></rich-ajax>`);

test.each([
  ['@region', '_csrf=t&phone=1&do=add'],
  ['phones note', '_csrf=t&phone=1&do=add&note=old'],
  ['@none', '_csrf=t&do=add'],
])('execute="%s" sends %s while another field is invalid', async (execute, body) => {
  await show(`${adding(execute)}<p id="rows">0</p>`);
  await page.fill('[name=phone]', '1');
  await page.click('button');
  const request = await next();
  expect([request.line, request.body]).toEqual(['POST /app', body]);
  await reply(request, '<p id="rows">1</p>');
  expect([await textOf('#rows'), (await textOf('[for=name]')).trim()]).toEqual(['1', '']);
});

test('the fields that are executed are validated, and @this sends one', async () => {
  await show(adding('@region'));
  await page.fill('[name=phone]', 'x');
  await page.click('button');
  await expect.poll(() => textOf('[for=phone]')).toMatch(/format/);
  expect([await focused(), await others()]).toEqual(['Phone', []]);

  await show(`<rich-ajax event="change" execute="@this">${contact('')}</rich-ajax>`);
  await page.fill('[name=note]', 'new');
  await page.keyboard.press('Tab');
  const request = await next();
  expect([request.body, request.headers['rich-execute']]).toEqual(['_csrf=t&note=new', 'note']);
  await reply(request, '', { status: 204 });
});

test('validate asks the server only once the browser is content, and changes no value', async () => {
  const form = (
    note,
    text,
  ) => `<form id="f" method="post" action="/app"><input name="user" minlength="3" aria-label="User">
    <rich-message id="m" for="user" text="${text}"></rich-message><input name="note" value="${note}" aria-label="Note"></form>`;
  await show(`<rich-ajax validate>${form('old', '')}</rich-ajax>`);
  await page.type('[name=user]', 'ad');
  await page.keyboard.press('Tab');
  expect(await others()).toEqual([]);
  await page.fill('[name=user]', 'admin');
  await page.keyboard.press('Tab');
  const request = await next();
  expect([request.body, request.headers['rich-validate']]).toEqual(['user=admin&note=old', 'user']);
  expect(await page.locator('[aria-busy=true]').count()).toBe(2);
  await reply(request, form('new', 'Taken.'), { status: 422, headers: { 'rich-regions': 'f' } });
  await expect.poll(() => textOf('#m')).toContain('Taken.');
  expect([await page.inputValue('[name=note]'), await page.locator('[aria-busy=true]').count()]).toEqual(['old', 0]);
});

test('a validator takes rules from a schema and across fields, in the language of the page', async () => {
  const schema = {
    required: ['age', 'mail'],
    properties: {
      age: { type: 'integer', minimum: 18 },
      mail: { anyOf: [{ type: 'string', format: 'email' }, { type: 'null' }] },
    },
  };
  const fields = ['age', 'mail', 'a', 'b'].map(
    (name) => `<input name="${name}" aria-label="${name}"><rich-message for="${name}"></rich-message>`,
  );
  await show(
    `<rich-validator event="input" equal="a b" schema='${JSON.stringify(schema)}'><form>${fields.join('')}</form></rich-validator>`,
    { lang: 'it' },
  );
  await page.$eval('rich-validator', (validator) => {
    validator.check = ({ a, age }) => (a && a === age ? { a: 'Not your age.' } : undefined);
  });
  const faults = () => page.$$eval('input', (all) => all.map(({ validationMessage }) => validationMessage));
  await expect.poll(faults).toEqual(['Compila questo campo.', '', '', '']);
  for (const [name, value] of Object.entries({ age: '17', mail: 'x@', a: '17' }))
    await page.fill(`[name=${name}]`, value);
  expect(await faults()).toEqual([
    'Il minimo è 18.',
    'Inserisci un indirizzo email.',
    'Not your age.',
    'I valori non coincidono.',
  ]);
  await expect.poll(() => textOf('[for=a]')).toContain('Not your age.');
  for (const [name, value] of Object.entries({ age: '18', mail: '', b: '17' }))
    await page.fill(`[name=${name}]`, value);
  expect(await faults()).toEqual(['', '', '', '']);
});

test('a reply updates the regions that always are, brings data and moves the focus, unless it is canceled', async () => {
  const html = (value) => `<p id="a">${value}</p><p id="always" data-rich-always>${value}</p>`;
  const head = '<meta name="csrf-token" content="secret">';
  await show(
    `<rich-ajax action="/app" method="post" regions="a" focus-id="a" function-name="save"></rich-ajax>${html(0)}`,
    { head },
  );
  const exchange = async (value) => {
    const data = page.evaluate('save({ at: () => 7 }).then(({ reply }) => reply.data)');
    const request = await next();
    await reply(request, `${html(value)}<script type="application/json" data-rich-data>{"n":${value}}</script>`);
    return { ...request, data: await data, texts: await page.locator('p').allTextContents() };
  };
  expect(await exchange(1)).toMatchObject({
    body: 'at=7',
    headers: { 'x-csrf-token': 'secret', 'rich-regions': 'a always' },
    data: { n: 1 },
    texts: ['1', '1'],
  });
  await expect.poll(() => page.evaluate('document.activeElement.id')).toBe('a');
  await page.$eval('rich-ajax', (ajax) => ajax.setAttribute('limit-regions', ''));
  expect((await exchange(2)).texts).toEqual(['2', '1']);
  await page.evaluate(() => document.addEventListener('before-update', (event) => event.preventDefault()));
  expect((await exchange(3)).texts).toEqual(['2', '1']);
});

test('an expired session is an event, and what was typed stays', async () => {
  await show(`<rich-ajax regions="phones">${contact('<button>Save</button>')}</rich-ajax>`);
  const heard = await record('session-expired');
  await page.fill('[name=name]', 'Ada');
  await page.click('button');
  await reply(await next(), '', { status: 401, headers: { 'rich-expired': '/login' } });
  expect([await heard(), await page.inputValue('[name=name]')]).toMatchObject([
    [['session-expired', { url: '/login' }]],
    'Ada',
  ]);
});

test('@rows updates only the rows and cells that it names', async () => {
  const table = (mark) => {
    const rows = [1, 2, 3].map((id) => ({ id, a: `a${mark}`, b: `b${mark}` }));
    return `<rich-data-table id="t" label="T" columns='[{"field":"a"},{"field":"b"}]' rows='${JSON.stringify(rows)}'></rich-data-table>`;
  };
  await show(`<rich-ajax action="/app" regions="t@rows(1) t@rows(2,3):b"><button>Go</button></rich-ajax>${table(0)}`);
  await page.click('rich-ajax button');
  await reply(await next(), table(1));
  const cells = () => page.$$eval('tbody td', (all) => all.map(({ textContent }) => textContent.trim()).join());
  await expect.poll(cells).toBe('a1,b1,a0,b1,a0,b1');
});

test('with history="push", Back and Forward restore the regions and their fields', async () => {
  const view = (q) =>
    `<div id="r"><form action="/app"><input name="q" value="${q}" aria-label="Q"></form><p>${q}</p></div>`;
  await show(`<rich-ajax regions="r" update-url history="push">${view('')}</rich-ajax>`);
  for (const q of ['one', 'two']) {
    await page.fill('input', q);
    await page.keyboard.press('Enter');
    await reply(await next(), view(q));
  }
  for (const [step, q] of [
    [-1, 'one'],
    [1, 'two'],
  ]) {
    await page.evaluate((delta) => history.go(delta), step);
    const request = await next();
    expect(request.line).toBe(`GET /app?q=${q}`);
    await reply(request, view(q));
    expect([await textOf('#r p'), await page.inputValue('input')]).toEqual([q, q]);
  }
});

test('an include navigates by itself, from its own URL, and keeps a refused form', async () => {
  const step = (fault) =>
    `<h2>One</h2><form method="post"><input name="x" aria-label="X"><button>Next</button></form><p>${fault}</p>`;
  await show('<rich-include src="/app/steps/one"></rich-include>');
  const address = page.url();
  await reply(await next(), `<title>Page</title><nav>Menu</nav><main>${step('')}</main>`);
  await page.fill('input', 'typed');
  await page.click('button');
  const refused = await next();
  expect([refused.line, refused.body]).toEqual(['POST /app/steps/one', 'x=typed']);
  await reply(refused, step('No.'), { status: 422 });
  expect([await textOf('rich-include'), await page.inputValue('input')]).toEqual(['OneNextNo.', 'typed']);
  await page.click('button');
  await reply(await next(), '<h2>Done</h2><a href="two?y=1">More</a>');
  await expect.poll(focused).toBe('Done');
  await page.click('a');
  const followed = await next();
  await reply(followed, '<h2>Two</h2>');
  expect([followed.line, await textOf('rich-include'), page.url()]).toEqual(['GET /app/steps/two?y=1', 'Two', address]);
});

test("a form's own queue settings and status concern that form alone", async () => {
  const form = (id, more) =>
    `<form id="${id}" action="/app/${id}">${more}<rich-ajax event="input" regions="r"><input name="q" aria-label="${id}"></rich-ajax></form>`;
  await show(
    `${form('a', '<rich-ajax-queue keep-stale></rich-ajax-queue>')}${form('b', '')}<rich-status for="a" queue="other"></rich-status><p id="r"></p>`,
  );
  const heard = await record('status-start', 'status-stop', 'request-enqueue', 'request-dequeue');
  await page.fill('#a input', '1');
  const first = await next();
  await page.fill('#a input', '2');
  await reply(first, '<p id="r">1</p>');
  expect(await textOf('#r')).toBe('1');
  await reply(await next(), '<p id="r">2</p>');
  expect(await typesOf(heard)).toEqual([
    'request-enqueue',
    'status-start',
    'request-dequeue',
    'request-enqueue',
    'request-dequeue',
    'status-stop',
  ]);
  await page.fill('#b input', '3');
  await reply(await next(), '<p id="r">3</p>');
  expect(await typesOf(heard)).toEqual(['request-enqueue', 'request-dequeue']);
});

test('a component control calls a method of each target, with arguments', async () => {
  await show(`<input id="a" class="b" aria-label="A"><input class="b" aria-label="B">
    <rich-component-control for="a" selector=".b" operation="setRangeText" args='["x"]'><button>Go</button></rich-component-control>`);
  await page.click('button');
  expect(await page.$$eval('input', (all) => all.map(({ value }) => value))).toEqual(['x', 'x']);
});

test('the log opens at its key, lists by level, and gives the focus back', async () => {
  await show(
    `<rich-ajax action="/app" regions="r"><button>Go</button></rich-ajax><p id="r"></p>${server.renderLog({ mode: 'popup', hotKey: 'K' })}`,
  );
  const lines = () => page.locator('.rich-log-text').allTextContents();
  await page.click('button');
  await reply(await next(), '<p id="r">1</p>');
  await page.keyboard.press('Control+Shift+K');
  await expect
    .poll(lines)
    .toEqual(['GET /app is sent', '#r is updated', 'GET /app is answered 200, with 15 characters']);
  expect(await violations()).toEqual([]);
  await page.selectOption('select', 'debug');
  await expect.poll(lines).toHaveLength(4);
  await page.click('text=Clear');
  await expect.poll(lines).toEqual([]);
  await page.keyboard.press('Escape');
  expect([await focused(), await page.locator('.rich-log').count()]).toEqual(['Go', 0]);
});
