import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { expect, test } from 'vitest';
import { open, styleOf } from '../support/browser.ts';
import { archive, imageRule, richFaces3, rule, svg, webXml, xcss } from '../support/richfaces-app.ts';
import { skin, succeed, workspace, writeFiles } from '../support/workspace.ts';

const skinJar = archive({
  'META-INF/skins/acme.skin.properties':
    'baseSkin=blueSky\ntabSizeFont=11\nheaderBackgroundColor=#cc5500\ngeneralStyleSheet=resource:///META-INF/skins/acme.xcss\n',
  'META-INF/skins/acme.xcss': xcss(
    [
      imageRule('.logo', '/com/acme/logo.svg'),
      imageRule('.striped', 'com.acme.Stripes'),
      rule('.rich-panel', 'color', 'headerBackgroundColor'),
    ].join('\n'),
  ),
  'com/acme/logo.svg': svg('green'),
});
const shop = archive({
  'WEB-INF/web.xml': webXml({ 'org.richfaces.SKIN': 'acme', 'org.richfaces.CONTROL_SKINNING': 'enable' }),
  'WEB-INF/lib/acme-skin.jar': skinJar,
  'WEB-INF/lib/richfaces-ui.jar': richFaces3,
});

test('a war with a skin jar inside imports, builds, passes its check, packages, and dresses a page', async () => {
  const cwd = workspace({ 'shop-1.2.war': shop });
  const result = skin(cwd, 'import', 'shop-1.2.war', '--package', '@acme/skin');
  expect(succeed(result)).toContain(join('shop-skin', 'skins', 'acme.skin.properties'));
  expect(result.stderr).toMatch(/acme\.xcss:3:\d+: warning: There is no image generator "com.acme.Stripes"/);
  expect(result.stderr).toContain('link dist/acme.controls.css, then dist/acme.css');
  rmSync(join(cwd, 'shop-1.2.war'));
  expect(result.stderr).not.toContain('Everything was carried over');
  succeed(skin(cwd, 'build', 'shop-skin'));
  succeed(skin(cwd, 'check', 'shop-skin'));

  const site = workspace();
  succeed(skin(cwd, 'package', 'shop-skin', '--out', site));
  expect(readdirSync(site)).toEqual(['acme-skin-1.0.0.tgz']);
  await extract({ file: join(site, 'acme-skin-1.0.0.tgz'), cwd: site });
  writeFiles(site, {
    'index.html': `<!doctype html><link rel="stylesheet" href="package/acme.controls.css">
      <link rel="stylesheet" href="package/acme.css">
      <div class="rich-panel"><div class="rich-panel-header">Orders</div><p class="logo">Acme</p><input></div>
      <img src="package/markup/acme/TreePlusImage.png">`,
  });
  const page = await open(site);
  expect(await styleOf(page, '.rich-panel-header', 'background-color')).toBe('rgb(204, 85, 0)');
  expect(await styleOf(page, '.rich-panel', 'color')).toBe('rgb(204, 85, 0)');
  expect(await styleOf(page, 'input', 'color')).toBe('rgb(0, 0, 51)');
  expect(await styleOf(page, '.rich-panel-header', 'background-image')).toMatch(/images\/gradient-\w+\.png/);
  expect(await styleOf(page, '.logo', 'background-image')).toMatch(/images\/logo-\w+\.svg/);
  expect(await styleOf(page, 'img', 'width')).toBe('16px');
  expect(page.problems).toEqual([]);
});

test('--json with --dry-run tells all and writes nothing; bad input exits with 1, a wrong call with 2', () => {
  const cwd = workspace({ 'shop.war': shop });
  expect(JSON.parse(succeed(skin(cwd, 'import', 'shop.war', '--dry-run', '--json', '--skin', 'ruby')))).toMatchObject({
    ok: true,
    skins: ['acme', 'ruby'],
    files: expect.arrayContaining(['IMPORT.md', 'styles/com/acme/logo.svg']),
    warnings: [
      { message: expect.stringContaining('tabSizeFont') },
      { cure: expect.stringContaining('extensions'), location: { line: 3 } },
    ],
  });
  expect(skin(cwd, 'import', 'gone.war').status).toBe(1);
  expect(skin(cwd, 'import', 'shop.war', '--package', 'Not Valid').status).toBe(2);
  expect(readdirSync(cwd)).toEqual(['shop.war']);
});
