import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { publint } from 'publint';
import { afterAll, describe, expect, test } from 'vitest';
import { editJson, setFields, skinProject, startRegistry, versionOf } from '../../support/registry.ts';
import { read, repository, run, snapshot, succeed, workspace, writeFiles } from '../../support/workspace.ts';

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><title>Acme logo</title></svg>`;
const SKIN_FILE = 'skins/acme.skin.properties';

const registry = await startRegistry();
const { member } = registry;
afterAll(() => registry.stop());

const json = (result) => JSON.parse(succeed(result));
const evaluate = (cwd, code) => JSON.parse(succeed(run(process.execPath, ['--input-type=module', '-e', code], cwd)));

function installBoth(name) {
  const app = workspace({ 'package.json': '{}' });
  succeed(member.npm(app, 'install', `one@npm:${name}@1.0.0`, `two@npm:${name}@2.0.0`));
  return app;
}

// The tests of a group tell one story, in order.
describe('a skin', () => {
  const dir = join(workspace(), 'acme');
  const edit = (from, to) => writeFiles(dir, { [SKIN_FILE]: read(dir, SKIN_FILE).replace(from, to) });

  test('is published as 1.0.0, by skin publish and not by a bare npm publish', async () => {
    succeed(member.skin(join(dir, '..'), 'create', 'acme', '--package', '@acme/skin'));
    edit(/$/, '\nsaleColor=#cc0000\n');
    edit('acme.xcss', 'acme.xcss, resource:///brand/logo.css');
    writeFiles(dir, {
      'styles/brand/logo.css': '.logo { background: url(logo.svg); }',
      'styles/brand/logo.svg': LOGO,
      '.npmrc': registry.login,
    });
    const bare = member.npm(dir, 'publish');
    expect([bare.status, bare.stdout]).toEqual([1, expect.stringContaining('To publish the package: npm run release')]);

    const first = member.skin(dir, 'publish', '--access', 'public');
    expect(succeed(first)).toBe('@acme/skin@1.0.0\n');
    expect(first.stderr).toContain('has never been published');
    expect(first.stderr).not.toContain(registry.token);
    expect(await registry.listing('@acme/skin')).toEqual({ versions: ['1.0.0'], tags: { latest: '1.0.0' } });
  });

  test('published again, even with --bump, stays as it is', async () => {
    expect(json(member.skin(dir, 'publish', '--json'))).toMatchObject({ status: 'unchanged', version: '1.0.0' });
    expect(member.skin(dir, 'publish', '--bump', 'minor').stderr).toContain('Nothing to do.');
    expect([versionOf(dir), (await registry.listing('@acme/skin')).versions]).toEqual(['1.0.0', ['1.0.0']]);
  });

  test('without a parameter is refused as 1.0.0 and as 1.0.1', () => {
    edit('saleColor=#cc0000', '');
    expect(member.skin(dir, 'publish')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('@acme/skin@1.0.0 is already published, with other content'),
    });
    setFields(dir, { version: '1.0.1' });
    const { status, stderr } = member.skin(dir, 'publish');
    expect(status).toBe(1);
    expect(stderr).toContain(
      'package.json:3:14: error: 1.0.1 understates the changes since 1.0.0, which need a major step (parameter saleColor of acme: removed).',
    );
    expect(stderr).toContain('--allow-understated');
  });

  test('keeps its version after a dry run, and without a login', async () => {
    const before = read(dir, 'package.json');
    writeFiles(dir, { '.npmrc': '' });
    expect(json(registry.stranger.skin(dir, 'publish', '--bump', 'auto', '--dry-run', '--json'))).toMatchObject({
      status: 'dry-run',
      version: '2.0.0',
      warnings: [{ message: `You are not logged in to ${registry.url}.` }],
    });
    expect(registry.stranger.skin(dir, 'publish', '--bump', 'auto')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`error: You are not logged in to ${registry.url}.`),
    });
    expect([read(dir, 'package.json'), versionOf(join(dir, 'dist'))]).toEqual([before, '1.0.1']);
    expect((await registry.listing('@acme/skin')).versions).toEqual(['1.0.0']);
  });

  test('gets 2.0.0 from --bump auto', async () => {
    const before = read(dir, 'package.json').replaceAll('  ', '\t').replaceAll('\n', '\r\n');
    writeFiles(dir, { 'package.json': before });
    expect(json(member.skin(dir, 'publish', '--bump', 'auto', '--json'))).toMatchObject({
      status: 'published',
      version: '2.0.0',
      step: 'major',
      bumped: true,
    });
    expect([read(dir, 'package.json'), versionOf(join(dir, 'dist'))]).toEqual([
      before.replace('1.0.1', '2.0.0'),
      '2.0.0',
    ]);
    expect((await registry.listing('@acme/skin')).tags).toEqual({ latest: '2.0.0' });
    expect(succeed(member.skin(dir, 'diff'))).toContain('Nothing changed.');
  });

  test('is installed and used in both versions', () => {
    const app = installBoth('@acme/skin');
    const code = `import * as one from 'one'; import * as two from 'two';
      console.log(JSON.stringify([one.skins.acme.saleColor, 'saleColor' in two.skins.acme, two.skinNames]))`;
    expect(evaluate(app, code)).toEqual(['#cc0000', false, ['acme']]);
    const css = (name) => read(createRequire(join(app, 'index.js')).resolve(`${name}/acme.css`));
    expect(css('one')).toContain('--skin-sale-color: #cc0000');
    expect(css('two')).not.toContain('--skin-sale-color');
    expect(existsSync(join(app, 'node_modules/one/.npmrc'))).toBe(false);
    expect(json(member.skin(app, 'diff', '@acme/skin@^1', 'node_modules/two', '--json')).leastVersion).toBe('2.0.0');
  });

  test('is the base of a skin in another project, sheets and images included', () => {
    const child = workspace({ 'package.json': '{ "name": "child", "version": "1.0.0", "skin": {} }' });
    succeed(member.npm(child, 'install', '--save-dev', '@acme/skin'));
    succeed(member.skin(child, 'create', 'child', '--base', 'acme'));
    const file = 'skins/child.skin.properties';
    writeFiles(child, {
      [file]: read(child, file).replace('bannerColor=&headerBackgroundColor', 'bannerColor=#123456'),
    });
    succeed(member.skin(child, 'build'));
    const css = read(child, 'dist/child.css');
    const imageOf = (sheet, selector) => new RegExp(`${selector} {[^}]*url\\("?([^")]+)`).exec(sheet)[1];
    expect(css).toMatch(/\.acme-banner {[^}]*#123456/);
    expect(read(child, 'dist', imageOf(css, '.logo'))).toBe(LOGO);
    expect(existsSync(join(child, 'dist', imageOf(css, '.acme-banner')))).toBe(true);
    expect(imageOf(css, '.acme-banner')).not.toBe(imageOf(read(dir, 'dist/acme.css'), '.acme-banner'));
    expect(snapshot(join(child, 'dist'))).toHaveProperty(['sources/brand/logo.svg']);
  });

  test('passes publint and arethetypeswrong', async () => {
    const { file } = json(member.skin(dir, 'package', '--json')).tarball;
    const tarball = new Uint8Array(readFileSync(file)).buffer;
    expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([]);
    const attw = join(repository, 'node_modules/@arethetypeswrong/cli/dist/index.js');
    const flags = ['--profile', 'esm-only', '--no-definitely-typed', '--no-color'];
    expect(succeed(run(process.execPath, [attw, file, ...flags], dir, member.env))).toContain('🟢 (ESM)');
  });
});

describe('a component library', () => {
  const dir = join(workspace(), 'ui');
  const config = 'src/badge/badge.component.json';

  test('is published as 1.0.0, and only once', () => {
    succeed(member.cdk(join(dir, '..'), 'create-library', 'ui', '--package', '@acme/ui'));
    succeed(member.cdk(dir, 'create-component', 'badge', '--prop', 'label:string=New'));
    editJson(dir, config, ({ properties }) => Object.assign(properties, { count: { type: 'number' } }));
    expect(member.npm(dir, 'publish').status).toBe(1);
    expect(json(member.cdk(dir, 'publish', '--json'))).toMatchObject({ status: 'published', version: '1.0.0' });
    expect(json(member.cdk(dir, 'publish', '--json'))).toMatchObject({ status: 'unchanged' });
  });

  test('without a property is refused as 1.0.1, and gets 2.0.0 from --bump auto', async () => {
    editJson(dir, config, ({ properties }) => delete properties.count);
    setFields(dir, { version: '1.0.1' });
    expect(member.cdk(dir, 'publish')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('need a major step (property count of ui-badge: removed)'),
    });
    expect(succeed(member.cdk(dir, 'publish', '--bump', 'auto'))).toBe('@acme/ui@2.0.0\n');
    expect(json(member.cdk(dir, 'publish', '--json'))).toMatchObject({ status: 'unchanged', version: '2.0.0' });
    expect((await registry.listing('@acme/ui')).versions).toEqual(['1.0.0', '2.0.0']);
  });

  test('is installed and used in both versions', () => {
    const code = `import * as one from 'one/server'; import * as two from 'two/server';
      console.log(JSON.stringify([one.renderBadge({ count: 3 }), two.renderBadge({ label: 'Sale' })].map(String)))`;
    expect(evaluate(installBoth('@acme/ui'), code)).toEqual([
      expect.stringContaining('count="3"'),
      expect.stringContaining('>Sale<'),
    ]);
  });
});

test('a registry that has stopped is called unreachable, although npm has the package in its cache', async () => {
  const dir = skinProject({ name: '@acme/skin' });
  await registry.stop();
  for (const command of ['publish', 'diff']) {
    expect(member.skin(dir, command)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`The registry ${registry.url} is unreachable (ECONNREFUSED).`),
    });
  }
});
