import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { useLocalVitest } from '../../cdk/support.ts';
import { editJson, npmUser, setFields, startRegistry } from '../../support/registry.ts';
import { cdk, read, run, skin, succeed, workspace, writeFiles } from '../../support/workspace.ts';

const registry = await startRegistry();
afterAll(() => registry.stop());

const bash = (script, cwd, env) => run('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', script], cwd, env);

/** Runs a job's shell steps as GitHub does, on a machine with no login, up to the first that fails. */
function runGithubJob(dir, name, { secrets = {}, ref = '7/merge' } = {}) {
  const job = parse(read(dir, '.github/workflows/release.yml')).jobs[name];
  const summary = join(workspace({ summary: '' }), 'summary');
  const machine = npmUser(registry.url).env;
  const github = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: dir, GITHUB_REF_NAME: ref, GITHUB_STEP_SUMMARY: summary };
  const fill = (value) => [...value.matchAll(/secrets\.(\w+)/g)].map(([, key]) => secrets[key]).find(Boolean) ?? '';
  let log = '';
  for (const step of job.steps.filter((each) => each.run)) {
    const env = Object.fromEntries(
      Object.entries({ ...job.env, ...step.env }).map(([key, value]) => [key, fill(value)]),
    );
    const { status, stdout, stderr } = bash(step.run, dir, { ...machine, ...github, ...env });
    log += stdout + stderr;
    if (status !== 0) return { failed: step.name, log };
  }
  return { failed: undefined, log, summary: read(summary), npmrc: read(machine.npm_config_userconfig) };
}

describe.skipIf(process.platform === 'win32')('the GitHub workflow of a skin', () => {
  const dir = join(workspace(), 'acme');
  const file = 'skins/acme.skin.properties';

  test('publishes a tag that names the version, and keeps the token out of the log and off the disk', async () => {
    succeed(skin(join(dir, '..'), 'create', 'acme'));
    const secrets = { NPM_TOKEN: registry.token };
    expect(runGithubJob(dir, 'publish', { secrets, ref: 'v1.1.0' })).toMatchObject({
      failed: 'Check the tag',
      log: expect.stringContaining('::error file=package.json::The tag is v1.1.0, but package.json has 1.0.0.'),
    });
    const { failed, log, npmrc } = runGithubJob(dir, 'publish', { secrets, ref: 'v1.0.0' });
    expect(failed, log).toBeUndefined();
    expect(log + npmrc).not.toContain(registry.token);
    expect((await registry.listing('acme-skin')).versions).toEqual(['1.0.0']);
  });

  test("puts a pull request's changes into the summary", () => {
    writeFiles(dir, { [file]: `${read(dir, file)}\nsaleColor=#cc0000\n` });
    const { summary, log } = runGithubJob(dir, 'check');
    expect(summary, log).toContain('| minor | parameter `saleColor` | `acme` | added |  | `#cc0000` |');
    expect(summary).toContain('This needs a minor step, to 1.1.0.');
  });

  test('shows a fault as an annotation', () => {
    writeFiles(dir, { [file]: 'baseSkin=modernLihgt\n' });
    const { failed, log } = runGithubJob(dir, 'check');
    expect(failed).toBe('Check');
    expect(log).toMatch(/^::error file=skins\/acme\.skin\.properties,line=1,col=10::.*modernLihgt.*%0A.*modernLight/m);
  });

  test('says what to do when skinsmith comes from a folder that the machine lacks', () => {
    editJson(dir, 'package.json', (json) => Object.assign(json.devDependencies, { skinsmith: 'file:../elsewhere' }));
    expect(runGithubJob(dir, 'check')).toMatchObject({
      failed: 'Install',
      log: expect.stringMatching(/skinsmith comes from \.\.\/elsewhere, which this machine does not have.*npm pack/s),
    });
  });
});

test.skipIf(process.platform === 'win32')(
  "a library's GitLab pipeline checks, then publishes to its scope's registry",
  async () => {
    const dir = workspace();
    succeed(cdk(dir, 'create-component', 'badge', '--prefix', 'x', '--package', '@lab/ui', '--ci', 'gitlab'));
    expect(existsSync(join(dir, '.github'))).toBe(false);
    useLocalVitest(dir);
    setFields(dir, { publishConfig: { '@lab:registry': registry.url } });
    const pipeline = parse(read(dir, '.gitlab-ci.yml'));
    const runJob = (name, variables) => {
      // The linked vitest's own scripts must not run.
      const machine = npmUser(`${registry.url}-/not/a/registry/`, 'ignore-scripts=true');
      succeed(bash(pipeline[name].script.join('\n'), dir, { ...machine.env, ...variables }));
    };
    runJob('check');
    expect(read(dir, pipeline.check.artifacts.paths[0])).toContain('never been published');
    runJob('publish', { CI_COMMIT_TAG: 'v1.0.0', NPM_TOKEN: registry.token });
    expect((await registry.listing('@lab/ui')).versions).toEqual(['1.0.0']);
  },
);

test('--ci none writes no workflow', () => {
  expect(succeed(skin(workspace(), 'create', 'acme', '--ci', 'none'))).not.toMatch(/\.github|\.gitlab|\.ci/);
});

test('an imported project gets a workflow too', () => {
  const dir = workspace({ 'shop/shop.skin.properties': 'baseSkin=blueSky' });
  succeed(skin(dir, 'import', 'shop', '--dir', 'out', '--ci', 'gitlab'));
  expect(parse(read(dir, 'out/.gitlab-ci.yml')).publish.script).toContain('node_modules/.bin/skin publish');
});
