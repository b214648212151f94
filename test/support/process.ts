import { once } from 'node:events';
import spawn from 'cross-spawn';
import { environment } from './workspace.ts';

/** Starts a program. `ended` gives its exit and its output; `says` waits for some of that output. */
export function start(program, args, cwd, env = {}) {
  const child = spawn(program, args, { cwd, env: { ...environment, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) {
    child[name].on('data', (chunk) => {
      output[name] += chunk;
      child.emit('output');
    });
  }
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));
  const says = async (text) => {
    while (!(output.stdout + output.stderr).includes(text)) {
      const end = await Promise.race([once(child, 'output').then(() => undefined), ended]);
      if (end) throw new Error(`It ended without saying "${text}":\n${end.stdout}${end.stderr}`);
    }
  };
  return { child, ended, says };
}
