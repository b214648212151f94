import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildLibrary, packageLibrary } from '../../cdk/build-library.ts';
import { open } from '../support/browser.ts';
import { cdk, faultsOf, read, repository, snapshot, writeFiles } from '../support/workspace.ts';
import { buildKit, copyKit, importServer, library } from './support.ts';

const kit = await buildKit();
const script = (body) =>
  `import { OwnBase } from '#cdk/own';\nexport default class Own extends OwnBase {\n${body}\n}\n`;

describe('the output', () => {
  test('is the same from any folder, and names none', async () => {
    const other = await packageLibrary(copyKit());
    expect(snapshot(other.dist)).toEqual(snapshot(kit.dist));
    expect(other.tarball.file).toBe(join(other.dir, 'acme-kit-1.0.0.tgz'));
    expect(
      kit.files.filter((file) => [kit.dir, repository].some((path) => read(kit.dist, file).includes(path))),
    ).toEqual([]);
  });

  test('has a manifest of all that the library offers', () => {
    const manifest = JSON.parse(read(kit.dist, 'cdk-manifest.json'));
    const component = (name) => manifest.components.find((one) => one.name === name);
    expect(manifest).toMatchObject({
      formatVersion: 1,
      name: '@acme/kit',
      exports: { './counter': ['counter'], './list': ['List'] },
    });
    expect(component('list')).toMatchObject({
      properties: [{ name: 'items', default: [], required: false, typeText: '{ id: number; text: string }[]' }, {}, {}],
      events: [{ name: 'item-select', typeText: 'number', cancelable: true }],
      methods: [
        { name: 'load', signature: '(query: string): Promise<void>', description: 'Asks the loader for the items.' },
      ],
    });
    expect(component('settings').uses).toEqual(['tabs', 'tab']);
    expect(component('card').examples).toEqual([{ title: 'Plain', html: '<x-card>\n  Body\n</x-card>' }]);
  });

  test('has a reference page for each component', () => {
    const page = read(kit.dist, 'docs/card.md');
    expect(page).toContain(
      '| `collapsed` | `collapsed` | `boolean` | `false` | Hides the body \\| all of it. Reflected. |',
    );
    expect(page).toContain('| `default` | The body. |');
    expect(page).toContain('| `headerBackgroundColor` | `.card-header` | `color` |');
    expect(page).toContain('```html\n<x-card>\n  Body\n</x-card>\n```');
    expect(read(kit.dist, 'docs/list.md')).toContain('| `item-select` | `number` | A row was pressed. Cancelable. |');
  });

  test("gives a component's stylesheet the shared rules and those of what it uses", () => {
    expect(read(kit.dist, 'notice.css')).toMatch(
      /@layer cdk\.shared \{.*box-sizing.*@layer cdk\.components \{.*\.card-header/s,
    );
    expect(read(kit.dist, 'list.css')).not.toContain('.card');
  });
});

describe('the server functions', () => {
  const { renderCard, renderTab } = kit.server;

  test('write attributes, under any prefix', () => {
    const html = renderCard(
      { collapsed: true, style: 'top: 0' },
      {},
      { prefix: 'my', attributes: { id: '"', inert: true } },
    );
    expect(html).toMatch(/^<my-card style="top: 0" id="&quot;" inert="" data-cdk="x-card" collapsed="" tone="plain">/);
    expect(renderTab({ label: 'A' }, {}, { attributes: { id: 'first' } })).toContain('id="first-body"');
  });

  test('compose a page with the html tag, which escapes values', () => {
    const { html, toHtml, createCard } = kit.server;
    const items = ['<a>', 0, null].map(
      (item) => html`<li title="1 > ${item}" ${item ? html`hidden` : null}>${item}</li>`,
    );
    expect(toHtml(html`1 < ${'"2"'}${items}`)).toBe(
      '1 < &quot;2&quot;<li title="1 > &lt;a&gt;" hidden>&lt;a&gt;</li><li title="1 > 0" >0</li><li title="1 > " ></li>',
    );
    const page = toHtml(html`<main>${createCard({}, { default: html`<p>${'&'}</p>` })}</main>`, { prefix: 'my' });
    expect(page).toMatch(/^<main><my-card .*<p>&amp;<\/p>.*<\/my-card><\/main>$/s);
    expect(() => html`<p id="${'a'}" class=${'b c'}></p>`).toThrow('class=` is in a tag');
    expect(toHtml(html`<p ${[html`id="${'a b'}"`]}>`)).toBe('<p id="a b">');
    expect(() => html`<p ${[html`id=${'a b'}`]}>`).toThrow('`<p id=` is in a tag');
  });

  test('a component inside markup goes to the slot that the markup does', () => {
    const { html, createTab } = kit.server;
    const header = html`<b>${createTab({ label: 'A' })}</b>`;
    expect(renderCard({}, { header })).not.toContain(' slot=');
    expect(renderCard({}, { header: createTab({ label: 'A' }) })).toContain(' slot="header"');
  });

  test('refuse a missing required property, and attributes that would be code', () => {
    expect(() => renderTab({})).toThrow('<x-tab> needs the property "label"');
    for (const name of ['onclick', 'a="b" c', 'unsafe-markup']) {
      expect(() => renderCard({}, {}, { attributes: { [name]: 'x' } })).toThrow(name);
    }
  });
});

test('resources too big to inline load in the browser and are linked from the server', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';
  const files = { 'src/own/resources/dot.svg': svg, 'src/partials/dot.hbs': '<img src="{{resource "dot.svg"}}">' };
  const { dir, dist } = await buildLibrary(library({ own: { hbs: '{{> dot}}' } }, files, { inlineLimit: 0 }));
  writeFiles(dir, { 'index.html': '<script type="module" src="dist/own.js"></script><x-own></x-own>' });
  const page = await open(dir);
  expect(await page.$eval('img', (image) => image.decode().then(() => image.naturalWidth))).toBe(7);
  const [, path] = /src="\/assets\/(.*?)"/.exec((await importServer(dir)).renderOwn({}, {}, { base: '/assets' }));
  expect(read(dist, path)).toBe(svg);
});

test('an empty library builds, and components in one folder share its sheets', async () => {
  const dir = library({});
  expect((await buildLibrary(dir)).manifest.components).toEqual([]);
  const files = ['one', 'two'].flatMap((name) => [
    [`src/pair/${name}.component.json`, '{}'],
    [`src/pair/${name}.hbs`, ''],
  ]);
  writeFiles(dir, { ...Object.fromEntries(files), 'src/pair/resources/pair.scss': '.pair { &-on { top: 0 } }' });
  const { dist } = await buildLibrary(dir);
  for (const name of ['one.css', 'two.css']) expect(read(dist, name)).toContain('.pair-on');
});

describe('faults', () => {
  const config = { properties: { count: { type: 'number', default: 0 } } };

  test.each([
    [
      'a wrong type',
      { config, ts: script('  get text(): string { return this.count; }') },
      'own.ts:3:24',
      'not assignable',
    ],
    [
      'an undeclared event',
      { config: { events: { done: {} } }, ts: script("  go() { this.emit('gone'); }") },
      'own.ts:3:20',
      'gone',
    ],
    ['bad syntax', { ts: script('  go( {') }, 'own.ts:5:1', 'expected'],
    ['the DOM where a server runs', { ts: script('  width = window.innerWidth;') }, 'own.ts:3:18', 'outside a browser'],
    ['no class', { ts: 'export const a = 1;' }, 'own.ts:1:1', 'default export'],
    ['a member that hides a property', { config, ts: script('  count = 1;') }, 'own.ts:1:1', 'hides'],
    [
      'misspelt state',
      { hbs: '{{state.opne}}', ts: script('  state = this.reactive({ open: 1 });') },
      'own.hbs:1:3',
      'opne',
    ],
    [
      'an unknown tsType',
      { config: { properties: { a: { type: 'object', tsType: 'Nope' } } } },
      'own.component.json:5:17',
      'Nope',
    ],
  ])('%s', async (_, own, place, message) => {
    const dir = library({ own });
    const [{ location, ...first }] = await faultsOf(() => buildLibrary(dir));
    expect(`${relative(join(dir, 'src/own'), location.file)}:${location.line}:${location.column}`).toBe(place);
    expect(first.message).toContain(message);
  });

  test('in code, template and styles are reported together, and leave dist whole', () => {
    const before = snapshot(kit.dist);
    writeFiles(kit.dir, {
      'src/shared/wrong.ts': 'export const a: number = "";',
      'src/card/card.hbs': '<img src="{{resource "gone.png"}}">',
      'src/card/resources/card.ecss': `.card {\n  background: "url(#{resource['missing.png']})";\n}`,
      'src/card/resources/card.css': '.card { background: url(missing.png) }',
      'src/card/resources/more.xcss': '<f:template>\n<u:selector name="a"></f:template>',
    });
    const { status, stderr } = cdk(kit.dir, 'build');
    expect([status, stderr.match(/^\S+:\d+(?=:\d+: error)/gm).sort()]).toEqual([
      1,
      [
        'src/card/card.hbs:1',
        'src/card/resources/card.css:1',
        'src/card/resources/card.ecss:2',
        'src/card/resources/more.xcss:2',
        'src/shared/wrong.ts:1',
      ],
    ]);
    expect(snapshot(kit.dist)).toEqual(before);
  });
});

test('the manifest has the public methods that a class inherits from others of the library', async () => {
  const files = {
    'src/own/low.ts': `import { OwnBase } from '#cdk/own';
      export default abstract class Low extends OwnBase { /** Low. */ open(): void {} close(): void {} protected inner(): void {} }`,
    'src/own/mid.ts': `import type { ComponentClass } from '#cdk';
      import Lowest from './low.ts';
      export class Mid extends Lowest {
        /** Mid. */
        override open(): void {} }
      export function mixed<Base extends ComponentClass>(base: Base): Base & ComponentClass<{ size: number }> {
        return class extends base { size = 1; };
      }`,
  };
  const ts =
    "import { Mid as Middle, mixed } from './mid.ts';\nexport default class Own extends mixed(Middle) { show(): void {} }";
  const { manifest } = await buildLibrary(library({ own: { ts } }, files));
  expect(manifest.components[0].methods.map(({ name, description }) => [name, description])).toEqual([
    ['show', undefined],
    ['open', 'Mid.'],
    ['close', undefined],
  ]);
});
