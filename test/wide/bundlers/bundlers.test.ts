import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import webpack from 'webpack';
import { buildSkins } from '../../../index.ts';
import { open, styleOf } from '../../support/browser.ts';
import { start } from '../../support/process.ts';
import { GIF, project } from '../../support/skins.ts';
import { succeed, writeFiles } from '../../support/workspace.ts';

const { dist } = await buildSkins(
  project(
    {
      'skins/brands.csv':
        'name,seedColor,colorScheme,headerBackgroundColor,logo\nplum,#7a1f5c,light dark,#000001,\nteal,#0b7a75,,#000002,dot.gif',
      'skins/dot.gif': GIF,
    },
    { bridges: ['bootstrap'] },
  ).dir,
);

// Here, where the bundlers find their own packages.
const applications = mkdtempSync(join(import.meta.dirname, '.dist.applications-'));
afterAll(() => rmSync(applications, { recursive: true }));

function application(name, files) {
  const dir = join(applications, name);
  mkdirSync(dir);
  writeFiles(dir, {
    'package.json': '{}',
    'page.css': 'h1 { color: var(--skin-header-background-color); background: var(--skin-logo) }',
    ...files,
  });
  cpSync(dist, join(dir, 'node_modules/test-skin'), { recursive: true });
  return dir;
}

const STYLES = ['test-skin/plum.css', 'test-skin/bridges/bootstrap.css'].map((path) => `import '${path}';`).join('\n');

async function expectBothBrands(folder) {
  const page = await open(folder);
  const color = () => styleOf(page, 'h1', 'color');
  await expect.poll(color).toBe('rgb(0, 0, 1)');
  expect(await styleOf(page, 'h1', '--bs-primary')).not.toBe('');
  await expect.poll(() => page.click('h1').then(color)).toBe('rgb(0, 0, 2)');
  const [, logo] = /url\("(.*)"\)/.exec(await styleOf(page, 'h1', 'background-image'));
  expect(Buffer.from(await (await fetch(logo)).arrayBuffer())).toEqual(GIF);
  expect(page.problems).toEqual([]);
}

test('a package works under webpack with no plugin', async () => {
  const dir = application('webpack', {
    'main.js': `${STYLES} import './page.css'; import { applySkin } from 'test-skin'; onclick = () => applySkin('teal');`,
    'dist/index.html': '<h1>a</h1><script src="main.js"></script>',
  });
  const rules = [{ test: /\.css$/, use: ['style-loader', 'css-loader'] }];
  const stats = await new Promise((resolve, reject) =>
    webpack(
      { mode: 'production', context: dir, entry: './main.js', output: { path: join(dir, 'dist') }, module: { rules } },
      (error, result) => (error ? reject(error) : resolve(result)),
    ),
  );
  expect(stats.toJson().errors).toEqual([]);
  await expectBothBrands(join(dir, 'dist'));
});

test('and under Next.js, on the server too', { timeout: 400_000 }, async () => {
  const dir = application('next', {
    'next.config.mjs': `export default { output: 'export', turbopack: { root: ${JSON.stringify(import.meta.dirname)} } };`,
    'app/layout.js': `${STYLES} import '../page.css'; export default ({ children }) => <html><body>{children}</body></html>;`,
    'app/page.js': `'use client'; import { applySkin, skinNames } from 'test-skin';
      export default () => <h1 onClick={() => applySkin('teal')}>{skinNames.join()}</h1>;`,
  });
  const next = join(import.meta.dirname, 'node_modules/next/dist/bin/next');
  const env = { NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1', NODE_ENV: 'production' };
  succeed(await start(process.execPath, [next, 'build'], dir, env).ended);
  await expectBothBrands(join(dir, 'out'));
});
