import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { build } from 'esbuild';
import fc from 'fast-check';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { copyKit, shown } from '../cdk/support.ts';
import { newPage, serve } from '../support/browser.ts';
import { cdk, npm, read, repository, run, succeed, workspace, writeFiles } from '../support/workspace.ts';

const REACT_APP = `
import '@acme/kit';
import '@acme/kit/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [{ ids, header, text }, setState] = useState({ ids: [1, 2, 3], header: false, text: 'One' });
  const [chosen, setChosen] = useState(0);
  Object.assign(window, { setState });
  return (
    <>
      <x-list items={ids.map((id) => ({ id, text: 'Row ' + id }))} onitem-select={(event) => setChosen(event.detail)} />
      <output>{chosen.toFixed()}</output>
      <x-card id="mixed" tone={header ? 'loud' : 'plain'} style={{ margin: 0 }}>
        {text}
        {header && <b slot="header">Head</b>}
        {ids.map((id) => <p key={id} slot={id === 2 ? 'footer' : undefined}>{id}<input /></p>)}
      </x-card>
      <x-card id="text">{text || <i>Element</i>}</x-card>
      <x-tabs>{ids.map((id) => <x-tab key={id} label={'Tab' + id}>Body{id}</x-tab>)}</x-tabs>
    </>
  );
}
createRoot(document.body.appendChild(document.createElement('main'))).render(<App />);
`;

const VUE_APP = `
import '@acme/kit';
import { createApp, reactive } from 'vue/dist/vue.esm-bundler.js';

const state = reactive({ ids: [1, 2, 3], header: false, text: 'One', chosen: 0 });
window.setState = (next) => Object.assign(state, next);
const app = createApp({
  setup: () => state,
  template: \`
    <x-list :items="ids.map((id) => ({ id, text: 'Row ' + id }))" @item-select="chosen = $event.detail" />
    <output>{{ chosen }}</output>
    <x-card id="mixed" :tone="header ? 'loud' : 'plain'">
      {{ text }}
      <b v-if="header" slot="header">Head</b>
      <p v-for="id in ids" :key="id" :slot="id === 2 ? 'footer' : ''">{{ id }}<input></p>
    </x-card>
    <x-card id="text"><template v-if="text">{{ text }}</template><i v-else>Element</i></x-card>
    <x-tabs><x-tab v-for="id in ids" :key="id" :label="'Tab' + id">Body{{ id }}</x-tab></x-tabs>\`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('x-');
app.mount(document.body.appendChild(document.createElement('main')));
`;

const TYPE_USES = `
import '@acme/kit/list';
import '@acme/kit/react';
import '@acme/kit/vue';
import { counter } from '@acme/kit/counter';
import { createTab, renderCard, renderTabs } from '@acme/kit/server';
import type { GlobalComponents } from 'vue';

const list = document.createElement('x-list');
list.addEventListener('item-select', (event) => event.detail.toFixed(counter.pings));
list.addEventListener('click', (event) => event.clientX);
list.loader = async (query) => [{ id: 1, text: query.trim() }];
await list.load('a');
renderTabs({}, { default: [createTab({ label: 'A' }), 'text'] });
type VueList = InstanceType<GlobalComponents['x-list']>['$props'];
export const good: VueList = { label: 'a', class: 'b', onItemSelect: (event) => event.detail.toFixed() };

// @ts-expect-error
export const bad: VueList = { label: 1 };
// @ts-expect-error
list.items = [{ id: '1', text: '' }];
// @ts-expect-error
list.state;
// @ts-expect-error
renderCard({ tone: 'quiet' });
// @ts-expect-error
renderCard({}, { heading: 'No such slot' });
// @ts-expect-error
createTab({});
// @ts-expect-error
export const tab = <x-tab active />;
`;

const tarball = JSON.parse(succeed(cdk(copyKit(), 'package', '--json'))).tarball.file;
const app = workspace({
  'package.json': '{ "name": "app", "type": "module" }',
  'react.tsx': REACT_APP,
  'vue.js': VUE_APP,
  'uses.tsx': TYPE_USES,
});
succeed(npm(app, 'install', '--offline', tarball));
for (const name of ['react', 'react-dom', 'vue', '@types']) {
  symlinkSync(join(repository, 'node_modules', name), join(app, 'node_modules', name), 'junction');
}
const installed = join(app, 'node_modules/@acme/kit');
const [url, page] = [await serve(app), await newPage()];
const bin = (path, ...args) => run(process.execPath, [join(repository, 'node_modules', path), ...args], app);

async function visit(body, script = 'node_modules/@acme/kit/index.js') {
  const head = `<link rel="stylesheet" href="node_modules/@acme/kit/styles.css"><script type="module" src="${script}"></script>`;
  writeFiles(app, { 'index.html': `<!doctype html>${head}<body>${body}` });
  await page.goto(url);
}

describe('an installed library works', () => {
  async function useList() {
    await page.$eval('x-list', (list) => {
      list.addEventListener('item-select', (event) =>
        list.parentElement.closest('x-card').append(`Chose ${event.detail}`),
      );
      list.items = [{ id: 2, text: 'Two' }, ...list.items];
    });
    await page.click('text=One');
    expect([await shown(page, 'x-card'), page.problems]).toEqual(['Head Two One Chose 1 [none]', []]);
  }

  test('in plain HTML', async () => {
    await visit(`<x-card><x-list items='[{"id":1,"text":"One"}]'></x-list><b slot="header">Head</b></x-card>`);
    await useList();
  });

  test('from server HTML, where the browser entry can be imported too', async () => {
    const script = `import '@acme/kit'; import { createList, renderCard } from '@acme/kit/server';
      console.log(renderCard({}, { header: 'Head', default: createList({ items: [{ id: 1, text: 'One' }] }) }));`;
    const html = succeed(run(process.execPath, ['--input-type=module', '-e', script], app));
    expect(html).toContain('>One</button>');
    await visit(html);
    await useList();
  });

  test.each(['react.tsx', 'vue.js'])('in %s', async (entry) => {
    await build({
      absWorkingDir: app,
      entryPoints: [entry],
      outfile: 'app.js',
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
    });
    await visit('', 'app.js');
    await page.click('text=Row 2');
    await page.fill('#mixed p input', 'typed');
    expect(await shown(page, 'output')).toBe('2');

    const steps = [
      [{ ids: [1, 2, 3], header: false, text: 'One' }, 'One 1 3 [ 2 ]', 'Tab1 Tab2 Tab3 Body1'],
      [{ ids: [3, 2, 4, 1], header: true, text: 'Two' }, 'Head Two 3 4 1 [ 2 ]', 'Tab3 Tab2 Tab4 Tab1 Body3'],
      [{ ids: [5, 1, 3], header: false, text: '' }, '5 1 3 [none]', 'Tab5 Tab1 Tab3 Body5'],
      [{ ids: [1, 6, 2, 5], header: true, text: 'Three' }, 'Head Three 1 6 5 [ 2 ]', 'Tab1 Tab6 Tab2 Tab5 Body1'],
    ];
    for (const [state, mixed, tabs] of steps) {
      await page.evaluate((next) => void setState(next), state);
      await page.waitForSelector(`x-list li:first-child[data-id="${state.ids[0]}"]`);
      expect([await shown(page, '#mixed'), await shown(page, 'x-tabs')]).toEqual([mixed, tabs]);
      expect(await shown(page, '#text')).toBe(`${state.text || 'Element'} [none]`);
      expect(await page.getAttribute('#mixed', 'tone')).toBe(state.header ? 'loud' : 'plain');
    }
    expect(await page.inputValue('#mixed p input')).toBe('typed');
    const states = fc.record({
      ids: fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 1 }),
      header: fc.boolean(),
      text: fc.constantFrom('', 'One', 'Two'),
    });
    for (const state of fc.sample(states, { numRuns: Number(process.env.FUZZ_RUNS ?? 25), seed: 1 })) {
      const { ids, header, text } = state;
      await page.evaluate((next) => void setState(next), state);
      const words = [header && 'Head', text, ...ids.filter((id) => id !== 2), ids.includes(2) ? '[ 2 ]' : '[none]'];
      await expect
        .poll(() => shown(page, '#mixed'), { interval: 5, timeout: 10_000 })
        .toBe(words.filter(Boolean).join(' '));
      await expect
        .poll(() => shown(page, 'x-tabs'), { interval: 5, timeout: 10_000 })
        .toBe(`${ids.map((id) => `Tab${id}`).join(' ')} Body${ids[0]}`);
    }
    await page.evaluate(() => void setState({ ids: [], header: false, text: '' }));
    await page.waitForSelector('text=Empty');
    expect([await shown(page, '#mixed'), page.problems]).toEqual(['[none]', []]);
  });
});

describe('the package', () => {
  test('types the elements, the server functions, JSX and Vue', () => {
    writeFiles(app, { 'react.tsx': REACT_APP.replace(/import \{ createRoot.*|^createRoot.*/gm, '') });
    const options = '--noEmit --strict --module nodenext --target es2023 --jsx react-jsx'.split(' ');
    expect(bin('typescript/bin/tsc', ...options, 'uses.tsx', 'react.tsx')).toMatchObject({ stdout: '', status: 0 });
  });

  test('passes publint', async () => {
    expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  });

  test('passes arethetypeswrong', () => {
    const scripts = Object.keys(JSON.parse(read(installed, 'package.json')).exports).filter(
      (key) => !key.endsWith('.css'),
    );
    const result = bin(
      '@arethetypeswrong/cli/dist/index.js',
      tarball,
      '--profile',
      'esm-only',
      '--no-definitely-typed',
      '--entrypoints',
      ...scripts,
    );
    expect(succeed(result)).toContain('@acme/kit/server');
  });

  test('has a custom-elements.json that its schema accepts', () => {
    const schema = JSON.parse(read(repository, 'node_modules/custom-elements-manifest/schema.json'));
    const manifest = JSON.parse(read(installed, 'custom-elements.json'));
    const ajv = new Ajv({ strict: false });
    expect(ajv.validate(schema, manifest) || ajv.errors).toBe(true);
    expect(manifest.modules[0].declarations[0]).toMatchObject({
      tagName: 'x-card',
      attributes: [{ name: 'collapsed' }, { name: 'style-class', fieldName: 'styleClass' }, { default: '"plain"' }],
      slots: [{ name: '' }, { name: 'header' }, { name: 'footer' }],
      cssProperties: [{ name: '--skin-header-background-color' }],
    });
  });
});
