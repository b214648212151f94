import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { buildLibrary, createComponent, createLibrary, importComponents } from '../../index.ts';
import { cdk, faultsOf, npm, read, repository, snapshot, succeed, workspace } from '../support/workspace.ts';
import { useLocalVitest } from './support.ts';

const GAUGE = join(repository, 'test/cdk/fixtures/gauge.xml');
const configOf = (dir, name) => JSON.parse(read(dir, `src/${name}/${name}.component.json`));
const newLibrary = async () => (await createLibrary('acme-ui', { cwd: workspace() })).dir;

test("every kind of generated component passes the project's own npm test", async () => {
  const cwd = await newLibrary();
  const props = 'a:string b:number=1 c:boolean d:list=[1] e:object f:html g:function size:enum(s,l)=l'.split(' ');
  await createComponent('plain', { cwd });
  await createComponent('AllTypes', { cwd, props });
  await createComponent('box', { cwd, kind: 'container' });
  await createComponent('field', { cwd, kind: 'input' });
  await createComponent('tick', { cwd, kind: 'input', props: ['value:boolean'] });
  await importComponents([GAUGE], { cwd });
  expect(configOf(cwd, 'all-types').properties).toMatchObject({
    b: { default: 1 },
    size: { values: ['s', 'l'], default: 'l' },
  });

  expect(JSON.parse(read(cwd, 'package.json')).devDependencies.skinsmith).toMatch(/^file:/);
  useLocalVitest(cwd);
  succeed(npm(cwd, 'install', '--offline', '--ignore-scripts'));
  expect(succeed(npm(cwd, 'test'))).toMatch(/Test Files\D.*7 passed/);
});

describe('create-component', () => {
  // The tutorial's test weighs the lightest kind.
  test.each([
    ['input', 6500],
    ['container', 8500],
  ])('--kind %s gives at most %i bytes of gzipped script, runtime included', async (kind, limit) => {
    const cwd = await newLibrary();
    await createComponent('thing', { cwd, kind });
    const { dist } = await buildLibrary(cwd);
    const loaded = ['index.js', ...readdirSync(join(dist, 'chunks')).map((file) => `chunks/${file}`)];
    expect(loaded.reduce((sum, file) => sum + gzipSync(read(dist, file)).length, 0)).toBeLessThanOrEqual(limit);
  });

  test('outside a library sets one up, around the files that are there', async () => {
    const cwd = workspace({ 'README.md': 'Mine' });
    expect((await createComponent('starRating', { cwd, prefix: 'my' })).tag).toBe('my-star-rating');
    expect([read(cwd, 'README.md'), JSON.parse(read(cwd, 'package.json')).cdk.prefix]).toEqual(['Mine', 'my']);
  });

  test('with --dry-run lists the files and writes none', async () => {
    const cwd = workspace();
    expect(succeed(cdk(cwd, 'create-component', 'note', '--dry-run'))).toContain(join('src', 'note', 'note.hbs'));
    expect(snapshot(cwd)).toEqual({});
  });

  test("uses a team's templates over ours", async () => {
    const cwd = workspace({
      'package.json': JSON.stringify({ name: 'ui', version: '1.0.0', cdk: { prefix: 'ui', templates: 'ours' } }),
      'ours/component-basic/__name__.hbs.hbs': '<b class="{{tag}}">\\{{label}}</b>',
      'ours/component/__name__.md.hbs': '# {{className}}',
    });
    await createComponent('note', { cwd });
    expect([read(cwd, 'src/note/note.hbs'), read(cwd, 'src/note/note.md')]).toEqual([
      '<b class="ui-note">{{label}}</b>',
      '# Note',
    ]);
  });

  test.each([
    ['../x', {}, 'cannot name a component', 'UsageError'],
    ['server', {}, 'cannot name a component', 'UsageError'],
    ['Taken', {}, 'already exists', 'InputError'],
    ['aux', {}, 'Windows reserves it', 'UsageError'],
    ['a', { packageName: 'other' }, 'already has a package name', 'UsageError'],
    ['a', { props: ['value'] }, 'not a property', 'UsageError'],
    ['a', { props: ['value:numbr'] }, 'no type "numbr"', 'UsageError'],
    ['a', { props: ['value:number=many'] }, 'cannot be the default', 'UsageError'],
    ['a', { props: ['id:string'] }, 'cannot name a property', 'UsageError'],
    ['a', { prefix: 'other' }, 'prefix is "acme"', 'UsageError'],
    ['a', { templates: 'nowhere' }, 'no folder of templates', 'InputError'],
  ])('refuses %s %j', async (name, options, message, kind) => {
    const cwd = await newLibrary();
    await createComponent('taken', { cwd });
    const before = snapshot(cwd);
    await expect(createComponent(name, { cwd, ...options })).rejects.toMatchObject({
      name: kind,
      message: expect.stringContaining(message),
    });
    expect(snapshot(cwd)).toEqual(before);
  });
});

test('create-library refuses a bad prefix, and to overwrite', async () => {
  const cwd = workspace({ 'ui/package.json': '{}' });
  await expect(createLibrary('new', { cwd, prefix: 'A b' })).rejects.toThrow('cannot be a tag prefix');
  expect(cdk(cwd, 'create-library', 'ui')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already exists'),
  });
  expect(Object.keys(snapshot(cwd))).toEqual(['ui/package.json']);
});

describe('import', () => {
  test('turns properties, handlers and facets into a config', async () => {
    const cwd = await newLibrary();
    const { warnings } = await importComponents([GAUGE], { cwd });
    const { description, properties, events, slots } = configOf(cwd, 'fuel-gauge');
    expect([description, events, slots.caption]).toEqual([
      'Shows how full a <tank> is.',
      { empty: {} },
      { description: 'Below the dial' },
    ]);
    expect(properties).toEqual({
      caption: { type: 'string', description: 'Its text' },
      level: { type: 'number', required: true },
      capacity: { type: 'number', default: 60 },
      unit: { type: 'string', default: 'litres' },
      lit: { type: 'boolean', default: true },
      marks: { type: 'list' },
    });
    expect(configOf(cwd, 'dial')).toMatchObject({ formAssociated: true, properties: { value: { type: 'number' } } });
    expect(warnings).toMatchObject([
      { message: expect.stringContaining('&local;'), location: { line: 14, column: 5 } },
    ]);
  });

  test('takes a whole folder: entity files that are named, and files of other things', async () => {
    const files = {
      'cell.xml': `<!DOCTYPE components [<!ENTITY shared SYSTEM "shared.ent">]><components><component><name>Cell</name>
        <description>One <b>cell</b>.<br/>Of a table.</description>&shared;
        <property disabled="true"><name>header</name></property></component></components>`,
      'shared.ent': `<?xml version="1.0"?>&shared;&html_style_attributes;<property><name>header</name></property>
        <property><name>span</name><classname>int</classname></property>`,
      'check.xml': '<components><validator/></components>',
    };
    const cwd = workspace(files);
    const alone = await importComponents(['cell.xml'], { cwd, dryRun: true });
    expect(alone.warnings).toMatchObject([{ cure: expect.stringContaining('with shared.ent') }]);
    const { warnings } = await importComponents(Object.keys(files), { cwd });
    expect(warnings).toMatchObject([{ message: 'This file has no <component>.' }]);
    const { description, properties } = configOf(cwd, 'cell');
    expect([description, properties]).toEqual(['One cell. Of a table.', { span: { type: 'number' } }]);
  });

  test('says what it left out', async () => {
    expect(cdk(await newLibrary(), 'import', GAUGE).stderr).toContain(`Left out of <acme-fuel-gauge>:
  Java templates and classes: gauge.jspx, org.example.UIFuelGauge
  Every element has these attributes: id
  Only JSF has a use for these: rendered, binding
  Defaults that Java computes: marks = getMarks()
  Their types are Java classes: model
  Hidden in RichFaces too: cache
`);
  });

  test('writes nothing if any file is bad', async () => {
    const cwd = workspace({ 'bad.xml': '<components>\n  <component></components>', 'other.xml': '<beans/>' });
    const faults = await faultsOf(() => importComponents([GAUGE, 'bad.xml', 'other.xml'], { cwd }));
    expect(faults).toMatchObject([
      { location: { line: 2, column: 14 } },
      {},
      { message: 'This file has no <component>.' },
    ]);
    expect(Object.keys(snapshot(cwd))).toEqual(['bad.xml', 'other.xml']);
  });
});
