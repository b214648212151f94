import { expect, test } from 'vitest';
import { buildLibrary } from '../../cdk/build-library.ts';
import { newPage, serve } from '../support/browser.ts';
import { writeFiles } from '../support/workspace.ts';
import { importServer, library, settle } from './support.ts';

const config = { properties: { text: { type: 'string' } } };
const dir = library({
  icon: {
    config,
    hbs: '<svg viewBox="0 0 9 9"><defs><rect id="box" width="5" height="5"/></defs><use {{#if text}}xlink:href="#{{text}}"{{/if}}/></svg>',
  },
  note: { config, hbs: '<textarea>{{text}}</textarea><pre title="{{text}}">{{text}}</pre>' },
  order: {
    config,
    hbs: '{{#if text}}<form class="{{text}}"><input name="attributes"><button name="remove"></button></form>{{/if}}',
  },
});
const { dist } = await buildLibrary(dir);
const [server, url, page] = [await importServer(dir), await serve(dist), await newPage()];

async function show(body, script = '<script type="module" src="index.js"></script>') {
  writeFiles(dist, { 'index.html': `<!doctype html>${script}<body>${body}` });
  await page.goto(url);
}
async function setText(text) {
  await page.$eval('body > *', (element, text) => void Object.assign(element, { text }), text);
  await settle(page);
}

test('an SVG attribute that comes later is in its namespace', async () => {
  await show('<x-icon></x-icon>');
  await setText('box');
  expect(await page.$eval('use', (use) => use.getBBox().width)).toBe(5);
});

test('text arrives whole, with a first line break, from the server and in the browser', async () => {
  const text = '\n</textarea><b a="1" b=\'2\'>&amp; `';
  const seen = () =>
    Promise.all([page.inputValue('textarea'), page.textContent('pre'), page.getAttribute('pre', 'title')]);
  await show(server.renderNote({ text }), '');
  expect(await seen()).toEqual([text, text, text]);
  await show('<x-note></x-note>');
  await setText(text);
  expect(await seen()).toEqual([text, text, text]);
});

test('a form is updated and removed, though its fields hide its members', async () => {
  await show('<x-order text="one"></x-order>');
  await setText('two');
  expect(await page.locator('form.two').count()).toBe(1);
  await setText('');
  expect([await page.locator('form').count(), page.problems]).toEqual([0, []]);
});
