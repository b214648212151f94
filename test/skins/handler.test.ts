import { createServer } from 'node:http';
import { join } from 'node:path';
import express from 'express';
import { afterAll, describe, expect, test } from 'vitest';
import { buildSkins, createSkinHandler, deriveSkin, UsageError } from '../../index.ts';
import { faultsOf, read, repository, run, succeed, workspace, writeFiles } from '../support/workspace.ts';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close();
});

async function listen(listener) {
  const server = createServer(listener);
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

const ask = (handler, path, init) => handler.fetch(new Request(`http://localhost${path}`, init));
const textOf = async (handler, path) => (await ask(handler, path)).text();
const imagesIn = (css) => [...css.matchAll(/url\(([^)]*images\/[^)]+)\)/g)].map((match) => match[1]);
const glass = (color) => ({ baseSkin: 'glassX', headerBackgroundColor: color });

const project = () =>
  workspace({
    'package.json': JSON.stringify({ name: 'acme', version: '1.0.0', skin: { sheets: ['shared.ecss'] } }),
    'skins/acme.skin.properties': 'baseSkin=glassX\nheaderBackgroundColor=#123456\n',
    'styles/shared.ecss': `.shared { color: '#{richSkin.headerBackgroundColor}'; }`,
  });

describe('what is served', () => {
  test("a project's four stylesheets and its images are those of its package", async () => {
    const dir = project();
    const { dist } = await buildSkins(dir);
    const base = await listen(createSkinHandler({ project: dir, prefix: '/skins' }));
    for (const kind of ['css', 'scoped.css', 'controls.css', 'control-classes.css']) {
      const response = await fetch(`${base}/skins/acme.${kind}`);
      expect(response.headers.get('content-type')).toBe('text/css; charset=utf-8');
      expect((await response.text()).replaceAll('acme/images/', 'images/')).toBe(read(dist, `acme.${kind}`));
    }
    const [image] = imagesIn(await (await fetch(`${base}/skins/acme.css`)).text());
    const response = await fetch(`${base}/skins/${image}`);
    expect(response.headers.get('content-type')).toBe('image/png');
    expect(response.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
    expect(Buffer.from(await response.arrayBuffer()).toString()).toBe(read(dist, image.replace('acme/', '')));
  });

  test('skins come from parameters, text, deriveSkin, a search path and the built-in ones', async () => {
    const made = {
      values: { baseSkin: 'acme', generalTextColor: '#010203', shadowOpacity: 2, trimColor: undefined },
      text: 'generalTextColor=#040506\r\n',
      köln: deriveSkin('#0b5fff', { dark: true }),
    };
    const dir = project();
    const path = [join(dir, 'skins'), join(dir, 'styles')];
    const handler = createSkinHandler({ path, sheets: ['shared.ecss'], skin: async (name) => made[name] });
    expect(await textOf(handler, '/values.css')).toMatch(
      /general-text-color: #010203[\s\S]*\.shared {\s*color: #123456/,
    );
    expect(await textOf(handler, '/text.css')).toContain('--skin-general-text-color: #040506');
    expect(await textOf(handler, '/k%C3%B6ln.scoped.css')).toContain('color-scheme: dark');
    expect(await textOf(handler, '/acme.css')).toContain('--skin-header-background-color: #123456');
    expect((await ask(handler, '/ruby.css')).status).toBe(200);
  });

  test('ETags give 304, HEAD has no body, and a versioned URL is immutable', async () => {
    const handler = createSkinHandler({ prefix: 'skins/' });
    const base = await listen(handler);
    for (const get of [(path, init) => fetch(base + path, init), (path, init) => ask(handler, path, init)]) {
      const first = await get('/skins/ruby.css');
      const etag = first.headers.get('etag');
      expect(first.headers.get('cache-control')).toBe('no-cache');
      expect((await get('/skins/ruby.css', { headers: { 'if-none-match': `"x", W/${etag}` } })).status).toBe(304);
      expect((await get('/skins/wine.css', { headers: { 'if-none-match': etag } })).status).toBe(200);
      const head = await get('/skins/ruby.css', { method: 'HEAD' });
      expect(Number(head.headers.get('content-length'))).toBe((await first.arrayBuffer()).byteLength);
      expect(await head.text()).toBe('');
      expect((await get(await handler.href('ruby'))).headers.get('cache-control')).toContain('immutable');
      expect((await get('/skins/ruby.css?v=old')).headers.get('cache-control')).toBe('no-cache');
      expect((await get('/skins/ruby.css', { method: 'POST' })).status).toBe(405);
    }
    expect((await faultsOf(() => handler.href('nobody')))[0].message).toBe('There is no skin "nobody".');
  });

  test('only images that the named skin asks for are served', async () => {
    const asked = [];
    const dir = project();
    writeFiles(dir, { 'styles/images/private.png': 'private' });
    const handler = createSkinHandler({ project: dir, skin: (name) => void asked.push(name) });
    const [image] = imagesIn(await textOf(handler, '/acme.css'));
    const refused = [
      image.replace('acme', 'ruby'),
      image.replace('acme', 'nobody'),
      'acme/images/private.png',
      'acme/images/gradient-000000000000.png',
      'acme/images/..%2F..%2Fpackage.json',
      '..%2Fskins%2Facme.css',
      '%E0%A4%A.css',
      'acme.skin.properties',
    ];
    for (const path of refused) expect([path, (await ask(handler, `/${path}`)).status]).toEqual([path, 404]);
    expect(await textOf(handler, `/${image}?width=9000`)).toBe(await textOf(handler, `/${image}`));
    expect(new Set(asked)).toEqual(new Set(['acme', 'ruby', 'nobody']));
  });
});

test('under Express, it is mounted at a prefix, and passes on other requests and errors', async () => {
  const skin = (name) => (name === 'broken' ? 'generalTextColor=nope' : undefined);
  const app = express()
    .use('/skins', createSkinHandler({ skin }))
    .use('/named', createSkinHandler({ prefix: '/named' }))
    .use((request, response) => response.send(`the application: ${request.method}`))
    .use((error, _request, response, _next) => response.status(503).send(error.diagnostics[0].message));
  const base = await listen(app);
  for (const folder of ['skins', 'named']) {
    const url = `${base}/${folder}/glassX.css`;
    const [image] = imagesIn(await (await fetch(url)).text());
    expect((await fetch(new URL(image, url))).headers.get('content-type')).toBe('image/png');
  }
  expect(await (await fetch(`${base}/skins/site.css`)).text()).toBe('the application: GET');
  expect(await (await fetch(`${base}/skins/ruby.css`, { method: 'PUT' })).text()).toBe('the application: PUT');
  expect(await (await fetch(`${base}/skins/broken.css`)).text()).toContain('not a colour');
});

describe('the cache', () => {
  test('requests at the same time share one look-up and one rendering', async () => {
    const calls = { skin: 0, generator: 0 };
    const handler = createSkinHandler({
      path: [workspace({ 'logo.ecss': `.logo { background: url("#{resource['logo']}"); }` })],
      generators: { logo: async () => `<svg id="${++calls.generator}"/>` },
      skin: async () => ({ generalStyleSheet: 'logo.ecss', count: ++calls.skin }),
    });
    const paths = Array.from({ length: 20 }, (_, index) => (index % 2 ? '/a.css' : '/a.controls.css'));
    const responses = await Promise.all(paths.map((path) => ask(handler, path)));
    expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200]));
    expect(calls).toEqual({ skin: 1, generator: 1 });
  });

  test('an image outlives eviction, and another process serves it even when its own copy is older', async () => {
    let color = '#aa0000';
    const skin = (name) => glass(name === 'a' ? color : '#00aa00');
    const [small, other] = [createSkinHandler({ skin, cacheBytes: 100_000 }), createSkinHandler({ skin })];
    const before = imagesIn(await textOf(other, '/a.css'));
    color = '#0000aa';
    const image = imagesIn(await textOf(small, '/a.css')).find((path) => !before.includes(path));
    const bytes = await textOf(small, `/${image}`);
    for (let index = 0; index < 10; index++) await ask(small, `/b${index}.css`);
    expect(small.cacheSize().skins).toBeLessThan(10);
    expect(bytes).toContain('PNG');
    for (const handler of [small, other, createSkinHandler({ skin, cacheBytes: 1 })])
      expect(await textOf(handler, `/${image}`)).toBe(bytes);
  });

  test('invalidate shows a change, even one made while the skin was being looked up', async () => {
    let [color, gate] = ['#111111', undefined];
    const handler = createSkinHandler({
      skin: async () => {
        const definition = color && glass(color);
        await gate;
        return definition;
      },
    });
    await ask(handler, '/a.css');
    color = '#222222';
    expect(await textOf(handler, '/a.css')).toContain('#111111');
    handler.invalidate('a');
    let open = null;
    gate = new Promise((resolve) => (open = resolve));
    const slow = textOf(handler, '/a.css');
    [color, gate] = ['#333333', undefined];
    handler.invalidate('a');
    expect(await textOf(handler, '/a.css')).toContain('#333333');
    open();
    expect(await slow).toContain('#222222');
    expect(await textOf(handler, '/a.css')).toContain('#333333');
    color = undefined;
    handler.invalidate('a');
    expect((await ask(handler, '/a.css')).status).toBe(404);
  });

  test('recheckSeconds asks again, and invalidate with no name reads the disk again', async () => {
    const dir = project();
    let color = '#111111';
    const skin = (name) => (name === 'a' ? glass(color) : undefined);
    const handler = createSkinHandler({ project: dir, recheckSeconds: 0, skin });
    await ask(handler, '/a.css');
    color = '#222222';
    expect(await textOf(handler, '/a.css')).toContain('#222222');
    writeFiles(dir, { 'skins/late.skin.properties': '', 'styles/shared.ecss': '.changed { top: 0 }' });
    handler.invalidate();
    expect(await textOf(handler, '/late.css')).toContain('.changed');
  });
});

describe('faults', () => {
  test('a bad skin is a 500 that tells the log where, tells the client nothing, and harms no other', async () => {
    const made = {
      breakout: { generalFamilyFont: 'x;} body{display:none' },
      lines: { generalFamilyFont: 'serif\ngeneralTextColor=#abcdef' },
      nested: { colors: { text: 'red' } },
    };
    const errors = [];
    const skin = (name) => (name === 'down' ? Promise.reject(new Error('No database')) : made[name]);
    const handler = createSkinHandler({ skin, onError: (error) => errors.push(error.message) });
    const paths = ['/breakout.css', '/ruby.css', '/nested.css', '/down.css'];
    const responses = await Promise.all(paths.map((path) => ask(handler, path)));
    expect(responses.map(({ status }) => status)).toEqual([500, 200, 500, 500]);
    expect(await responses[0].text()).not.toContain('generalFamilyFont');
    expect(errors.sort()).toEqual([
      'No database',
      expect.stringContaining('The value of colors is an object.'),
      expect.stringContaining('breakout.skin.properties:1:19: error: generalFamilyFont is not one CSS value'),
    ]);
    expect(await textOf(handler, '/lines.css')).not.toContain('--skin-general-text-color: #abcdef');
  });

  test('a broken sheet fails every skin that uses it, not only the first', async () => {
    const dir = project();
    writeFiles(dir, { 'styles/shared.ecss': `.a { color: '#{richSkin.}'; }` });
    const handler = createSkinHandler({ project: dir, onError() {} });
    for (const name of ['acme', 'ruby', 'wine']) expect((await ask(handler, `/${name}.css`)).status).toBe(500);
  });

  test('impossible options are refused at once', () => {
    for (const options of [{ cacheBytes: 0 }, { recheckSeconds: -1 }, { skin: 'ruby' }, { path: 'skins' }])
      expect(() => createSkinHandler(options)).toThrow(UsageError);
  });
});

test('10,000 requests over 1,000 skins: no error, and level memory', () => {
  const script = join(repository, 'test/skins/handler-load.mjs');
  const result = JSON.parse(succeed(run(process.execPath, ['--expose-gc', script], repository)));
  expect(result).toMatchObject({ requests: 10_000, failures: [] });
  expect(result.largestCache).toBeLessThanOrEqual(result.cacheBytes);
  // The first round warms up. Keeping 1 KB for each of the 2,000 renderings after it would show.
  expect(result.memory.at(-1) - result.memory[0]).toBeLessThan(2 * 1024 * 1024);
});
