import { expect, onTestFinished } from 'vitest';
import { start } from '../../support/process.ts';
import { LOCAL } from '../../support/workspace.ts';

/** Runs an application's command until the test ends, and gives its address. */
export async function serving(dir, command, env = {}) {
  const { child, ended, says } = start(process.execPath, ['--import', 'tsx', 'src/main.ts', command], dir, {
    ...LOCAL,
    PORT: '0',
    ...env,
  });
  onTestFinished(() => child.kill('SIGKILL') && ended);
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  await says('Listening on');
  expect(output).toContain('Listening on http://127.0.0.1:');
  return { child, ended, says, url: /http:\S+/.exec(output)[0] };
}
