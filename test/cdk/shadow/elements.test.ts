import { afterEach, describe, expect, test } from 'vitest';
import { buildLibrary } from '../../../cdk/build-library.ts';
import { newPage, serve } from '../../support/browser.ts';
import { writeFiles } from '../../support/workspace.ts';
import { importServer, library, settle } from '../support.ts';

const slots = { default: {}, title: {} };
const script = (name, body) =>
  `import { ${name}Base } from '#cdk/${name.toLowerCase()}';\nexport default class ${name} extends ${name}Base {\n${body}\n}`;
const { dir, dist } = await buildLibrary(
  library({
    box: {
      config: { slots },
      hbs: '{{#if (hasSlot "title")}}<h2 id="{{@uid}}-title">{{slot "title"}}</h2>{{/if}}<div>{{#slot}}Empty{{/slot}}</div>',
    },
    region: {
      config: { slots, properties: { by: { type: 'string' } } },
      hbs: '<section aria-labelledby={{by}}><details {{ref "details"}}><summary>More</summary></details><x-ping></x-ping>{{slot}}</section>',
      ts: script(
        'Region',
        `heard: string[] = [];
        protected override connected(): void {
          for (const type of ['toggle', 'click']) this.listen(this, type, (event) => this.heard.push((event.target as Element).localName), { capture: true });
        }`,
      ),
    },
    ping: {
      config: { events: { ping: { detail: { type: 'boolean' } } } },
      hbs: '<button type="button" {{on "click" send}}>Ping</button>',
      ts: script('Ping', "protected send(): void { this.emit('ping', Boolean(this.owner('region'))); }"),
    },
    field: {
      config: { slots, formAssociated: true, properties: { value: { type: 'string', default: '' } } },
      hbs: '<input {{prop "value" value}} {{on "input" take}}>{{slot}}',
      ts: script(
        'Field',
        'protected take(event: Event): void { this.value = (event.target as HTMLInputElement).value; }',
      ),
    },
    bar: {
      config: { slots },
      hbs: '<input name="note" value="first" required><input type="checkbox" name="tick"><button name="go" value="1">Send</button><button type="reset">Undo</button>{{slot}}',
    },
  }),
);
const server = await importServer(dir);
const url = await serve(dist);
const page = await newPage();
afterEach(() => expect(page.problems.splice(0)).toEqual([]));

async function show(body) {
  writeFiles(dist, {
    'index.html': `<!doctype html><script type="module" src="shadow.js"></script><main>${body}</main>`,
  });
  await page.goto(url);
  await settle(page);
}

/** The name that the browser gives assistive technology, for the first element with a role. */
async function nameOf(role) {
  await settle(page);
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  return nodes.find((node) => node.role?.value === role)?.name.value;
}

test('only components with slots have a shadow root, and their children stay as they were given', async () => {
  const given = '<b slot="title">Title</b>One<i slot="default">Two</i>';
  await show(`<x-box>${given}</x-box><x-ping></x-ping>`);
  const facts = await page.$eval('x-box', (box) => [
    box.outerHTML,
    [...box.childNodes].every((node) => node.assignedSlot),
    box.nextSibling.shadowRoot,
  ]);
  expect(facts).toEqual([expect.stringContaining(`>${given}</x-box>`), true, null]);
  await page.$eval('x-box', (box) => box.replaceChildren(' '));
  await settle(page);
  expect(
    await page.$eval('x-box', ({ shadowRoot }) => [shadowRoot.textContent, shadowRoot.querySelector('slot')]),
  ).toEqual(['Empty', null]);
});

test.each([
  ['for the light DOM', {}],
  ['with a declarative root', { shadow: true, styles: [] }],
])('server HTML %s comes alive, from the parser and from innerHTML', async (_, options) => {
  const html = server.renderBox({}, { title: 'Title', default: 'Body' }, options);
  await show(html);
  await page.$eval('main', (main, more) => main.insertAdjacentHTML('beforeend', more), html);
  await settle(page);
  const seen = await page.$$eval('x-box', (all) =>
    all.map((box) => [
      box.textContent.length,
      ...[...box.shadowRoot.querySelectorAll('slot')].map((slot) => slot.assignedNodes()[0].textContent),
    ]),
  );
  expect(seen).toEqual(Array(2).fill([9, 'Title', 'Body']));
});

test('listen, emit and owner work across the edge', async () => {
  await show('<x-region><i>Given</i></x-region>');
  await page.evaluate(() =>
    document.addEventListener('ping', ({ detail }) => Object.assign(window, { hasOwner: detail })),
  );
  await page.click('summary');
  await expect.poll(() => page.$eval('x-region', ({ heard }) => heard)).toEqual(['summary', 'details']);
  await page.click('i');
  await page.click('button');
  expect(await page.$eval('x-region', ({ heard }) => [heard.slice(2), window.hasOwner])).toEqual([
    ['i', 'button'],
    true,
  ]);
});

test('an id in a template finds an element of the page, or a part of another component', async () => {
  await show(
    '<p id="outer">Outer</p><x-box id="box"><b slot="title">Inner</b></x-box><x-region by="outer"></x-region>',
  );
  const point = (by) => page.$eval('x-region', (region, by) => void Object.assign(region, { by }), by);
  expect(await nameOf('region')).toBe('Outer');
  await point('box-title');
  expect(await nameOf('region')).toBe('Inner');
  await page.$eval('b', (title) => title.replaceWith(Object.assign(title.cloneNode(), { textContent: 'Changed' })));
  expect(await nameOf('region')).toBe('Changed');
  await point(null);
  expect(await nameOf('region')).toBe(undefined);
});

describe('a form', () => {
  const entries = () => page.$eval('form', (form) => String(new URLSearchParams(new FormData(form))));

  test('labels, submits, judges and resets a form-associated component', async () => {
    await show('<form><label for="f">User</label><x-field id="f" name="user" value="ann" required></x-field></form>');
    expect(await nameOf('textbox')).toBe('User');
    await page.click('label');
    await page.keyboard.press('End');
    await page.keyboard.type('e');
    expect(await entries()).toBe('user=anne');
    await page.fill('input', '');
    expect(await page.$eval('form', (form) => form.reportValidity())).toBe(false);
    await page.$eval('form', (form) => form.reset());
    expect([await entries(), await page.inputValue('input')]).toEqual(['user=ann', 'ann']);
  });

  test("takes in a template's native controls and buttons", async () => {
    await show('<x-box><form><x-bar></x-bar></form></x-box>');
    await page.$eval('form', (form) => {
      window.heard = [];
      form.addEventListener('change', () => heard.push('change'));
      form.addEventListener('submit', (event) => {
        event.preventDefault();
        heard.push(String(new URLSearchParams(new FormData(form, event.submitter))));
      });
    });
    await page.check('[name=tick]');
    await page.click('[name=go]');
    await page.fill('[name=note]', '');
    await page.keyboard.press('Enter');
    await page.click('[type=reset]');
    await page.press('[name=note]', 'Enter');
    expect(await page.evaluate(() => heard)).toEqual(['change', 'go=1&note=first&tick=on', 'change', 'note=first']);
  });
});

test('a library with a component named "shadow" keeps its entry, and is told', async () => {
  const { manifest, warnings } = await buildLibrary(library({ shadow: {} }));
  expect([manifest.exports['./shadow'], warnings[0].message]).toEqual([
    ['Shadow'],
    expect.stringContaining('"./shadow"'),
  ]);
});
