import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cdk } from '../../cli/cdk/index.ts';
import { skin } from '../../cli/skin/index.ts';
import { library } from '../cdk/support.ts';
import { read, snapshot, succeed, workspace } from '../support/workspace.ts';
import { skinProject, type } from './support.ts';

const call = (cwd, line) => type(cwd, line).ended;
const json = async (cwd, line) => JSON.parse((await call(cwd, `${line} --json`)).stdout);
const commands = [skin, cdk].flatMap((program) => program.commands.map(({ name }) => `${program.name} ${name}`));

describe('help', () => {
  test.for(['skinsmith', 'skin', 'cdk', 'skinsmith cdk', ...commands])('%s --help has examples', async (name) => {
    const help = succeed(await call(workspace(), `${name} --help`));
    expect(help).toContain(`Examples:\n  ${name}`);
    expect(help).toContain('--json');
  });

  test.for(['skin help build', 'skin build --minfy -h', 'skinsmith skin help build'])('%s', async (line) => {
    expect(succeed(await call(workspace(), line))).toContain('--watch');
  });
});

describe('a wrong call exits with 2 and writes nothing', () => {
  test.for([
    ['skin', 'Name a command: create,'],
    ['skin biuld', 'Did you mean "build"?'],
    ['skinsmith build', 'Did you mean "skinsmith skin build" or "skinsmith cdk build"?'],
    ['skinsmith cdk pakage', 'Did you mean "package"?\n  See "skinsmith cdk --help".'],
    ['skin build --minfy', 'There is no flag --minfy. Did you mean --minify?\n  See "skin build --help".'],
    ['skin --minify build', 'Name a command first: create,'],
    ['skin gradient --to red --scale big', '--scale needs a number.'],
    ['skin build -w', 'There is no flag -w. Did you mean --watch?'],
    ['skin build --no-define', 'There is no flag --no-define.'],
    ['skin build --minify=yes', '--minify takes no value.'],
    ['skin build -- acme', 'Leave out "--".'],
    ['skin create acme --dir ', '--dir needs a value.'],
    ['skin create ', 'An argument is empty.'],
    ['skin create acme --color --dark', '--color needs a value. Put one that starts with "#" in quotes.'],
    ['skin create acme --format sass', '--format cannot be "sass". Did you mean "scss"?'],
    ['skin create my skin', 'Too many arguments: skin.'],
    ['skin create', 'Missing the argument NAME.'],
    ['skin compile --skin ruby a.css', 'Missing the argument SHEETS. Put it before the flags.'],
    ['skin compile a.css', 'Missing the flag --skin.'],
    ['skin create acme --package Acme', '"Acme" cannot be the name of an npm package.'],
    ['cdk create-library ui --package Acme', '"Acme" cannot be the name of an npm package.'],
    ['cdk create-library ui --prefix A', '"A" cannot be a tag prefix.'],
    ['cdk create-library', 'Missing the argument DIR.'],
    ['cdk create-component note --prop value', '"value" is not a property.'],
    ['cdk create-component note --kind', '--kind needs a value. Choose one of: basic, container, input.'],
    ['cdk import', 'Missing the argument FILES.'],
  ])('%s', async ([line, message]) => {
    const cwd = workspace();
    expect(await call(cwd, line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd)).toEqual([]);
  });
});

describe('the wrong folder exits with 1', () => {
  test.for([
    ['skin build', 'is not in a skin project'],
    ['skin check nowhere', 'There is no folder'],
    ['cdk build', 'is not in a component library'],
    ['cdk package nowhere', 'There is no folder'],
  ])('%s', async ([line, message]) => {
    const cwd = workspace({ 'package.json': '{"name":"app"}' });
    expect(await call(cwd, line)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd)).toEqual(['package.json']);
  });
});

describe('--json', () => {
  test.for([
    ['skin', skinProject(), { skins: ['acme'] }],
    ['cdk', library({ note: {} }), { components: ['x-note'] }],
  ])('%s package gives the build and its tarball', async ([name, dir, content]) => {
    const { tarball, ...built } = await json(dir, `${name} package`);
    expect(built).toMatchObject({ ok: true, dir, dist: join(dir, 'dist'), warnings: [], ...content });
    expect(tarball).toMatchObject({ version: '1.0.0', file: join(dir, `${tarball.name}-1.0.0.tgz`) });
    expect(await json(dir, `${name} build`)).toEqual(built);
  });

  test.for(['skin biuld', 'skin build --minfy', 'cdk build'])('%s tells its failure', async (line) => {
    const diagnostics = [{ severity: 'error', message: expect.any(String), cure: expect.any(String) }];
    expect(await json(workspace(), line)).toEqual({ ok: false, diagnostics, warnings: [] });
  });

  test('a script gets one line', async () => {
    expect(succeed(await call(workspace(), 'skin gradient --list --json'))).toMatch(/^\{.*\}\n$/);
  });
});

test('--package names a library, and the next step can be pasted', async () => {
  const cwd = workspace();
  expect((await call(cwd, 'cdk create-library a&b --package @acme/ui')).stderr).toContain('cd "a&b"');
  expect(JSON.parse(read(cwd, 'a&b/package.json')).name).toBe('@acme/ui');
});

test('files in the way are one fault, and a folder is no misspelling of itself', async () => {
  const cwd = workspace({ 'acme/README.md': '', 'acme/package.json': '{}' });
  expect((await json(cwd, 'skin create acme')).diagnostics).toMatchObject([
    { message: `${join(cwd, 'acme/README.md')} already exists, and 1 more of the files to write.` },
  ]);
  expect(await call(cwd, 'skin compile acme --skin ruby')).toMatchObject({
    status: 1,
    stderr: expect.not.stringContaining('Did you mean "acme"'),
  });
});

test('the folder may follow --formats', async () => {
  const dir = skinProject();
  succeed(await call(dir, 'skin build --formats css --formats scss,js skins'));
  expect(readdirSync(join(dir, 'dist')).filter((name) => name.startsWith('acme.'))).toEqual(['acme.css', 'acme.scss']);
});

test("wildcards need no shell, and --out . leaves the user's files", async () => {
  const cwd = workspace({ 'a (1)/x.css': 'a{}', 'a (1)/y.css': 'b{}', 'a (1)/z.txt': '', 'ruby/mine.css': 'mine' });
  const before = snapshot(cwd);
  const { stylesheets } = await json(cwd, 'skin compile a?(1)/*.css --skin ruby --out .');
  expect(stylesheets.map(({ file }) => file)).toEqual(['ruby/a (1)/x.css', 'ruby/a (1)/y.css']);
  expect(snapshot(cwd)).toMatchObject(before);
});
