// Written against 0.1.0, where it prints what promises.test.ts expects. It must never need a change.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import * as api from 'skinsmith';
import { html, renderPanel } from 'skinsmith/components/server';
import plugin from 'skinsmith/postcss';

const cwd = process.cwd();
const { dir } = await api.createSkin('fresh', { cwd, color: '#0b7a75', ci: 'none' });
const build: api.SkinBuild = await api.buildSkins(dir, { formats: ['css', 'js'], minify: true });
const check: api.SkinCheck = await api.checkSkins(dir, { strict: true });
const { tarball } = await api.packageSkins(dir, { out: cwd });
const { skins } = await import(join(build.dist, 'index.js'));
const { stylesheets } = await api.compileSheets({ cwd, sheets: ['a.ecss'], skins: ['blueSky'] });
const derived: api.DerivedSkin = api.deriveSkin('#7a1f5c', { dark: true });
const handler = api.createSkinHandler({ prefix: '/skins', skin: (name) => (name === 'tenant' ? derived : undefined) });
const served = await handler.fetch(new Request(`http://localhost${await handler.href('tenant')}`));
const image = await api.makeImage({ from: '#fff', to: '#000', size: '2x4' });
const library = await api.createLibrary('kit', { cwd, prefix: 'kit', ci: 'none' });
const { tag } = await api.createComponent('badge', { cwd: library.dir, props: ['count:number=1'] });
const fault = await api.buildSkins(join(cwd, 'kit')).catch((error: unknown) => error);
const filled = await postcss([plugin({ skin: 'ruby' })]).process('a { color: var(--skin-header-background-color) }', {
  from: undefined,
});

console.log(
  JSON.stringify({
    built: [build.skins, check.ok, tarball.name, skins.fresh.accentBackgroundColor],
    changes: (await api.diffSkins({ old: tarball.file, new: dir })).step,
    compiled: stylesheets[0]?.css?.trim(),
    derived: [
      derived.parameters.generalBackgroundColor,
      api.measureContrast(new Map(Object.entries(derived.parameters))).every(({ passes }) => passes),
    ],
    served: [served.status, served.headers.get('cache-control')],
    image: [image.width, image.height, image.extension],
    listed: (await api.listSkins({ cwd })).skins.some(({ name, builtIn }) => name === 'wine' && builtIn),
    library: [
      tag,
      (await api.buildLibrary(library.dir)).components,
      JSON.parse(readFileSync(join(library.dir, 'dist/cdk-manifest.json'), 'utf8')).formatVersion,
    ],
    fault: fault instanceof api.InputError,
    filled: filled.css,
    rendered: /rich-panel-header.*>A &(?:amp|#38); B<.*<b>c<\/b>/s.test(
      renderPanel({}, { header: 'A & B', default: html`<b>c</b>` }),
    ),
  }),
);
