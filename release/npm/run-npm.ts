import { text } from 'node:stream/consumers';
import spawn from 'cross-spawn';
import { errorCode, fault, withoutLogins } from '../../core/index.ts';

export interface NpmFailure {
  /** npm's own, such as `E404`. */
  code: string;
  summary: string;
}

export interface NpmResult {
  stdout: string;
  stderr: string;
  failure?: NpmFailure;
}

interface NpmOptions {
  cwd: string;
  env?: Record<string, string | undefined>;
  /** Hands npm the terminal, so that it can ask questions. Its output is then not captured. */
  interactive?: boolean;
}

/** Runs the user's npm. cross-spawn, because on Windows npm is a batch file whose arguments need quoting. */
export async function runNpm(args: string[], { cwd, env, interactive }: NpmOptions): Promise<NpmResult> {
  const child = spawn('npm', [...args, `--json=${!interactive}`, '--loglevel=warn', '--update-notifier=false'], {
    cwd,
    env: { ...process.env, ...env },
    stdio: interactive ? [0, 2, 2] : ['ignore', 'pipe', 'pipe'],
  });
  const [status, stdout, stderr] = await Promise.all([
    new Promise((resolve, reject) => child.on('close', resolve).on('error', reject)),
    child.stdout ? text(child.stdout) : '',
    child.stderr ? text(child.stderr) : '',
  ]).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
    throw fault('npm is not on the PATH.', 'Install it: skinsmith reaches registries only through npm.');
  });
  return { stdout, stderr, ...(status !== 0 && { failure: readFailure(stdout, stderr) }) };
}

function readFailure(stdout: string, stderr: string): NpmFailure {
  const { code, summary } = jsonError(stdout) ?? {};
  const logged = [...stderr.matchAll(/^npm (?:error|ERR!) (?!code |A complete log)(.+)/gm)].map(([, line]) => line);
  return {
    code: code ?? /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1] ?? '',
    summary: withoutLogins(summary || logged.join(' ') || stderr || 'no reason given')
      .replace(/\s+/g, ' ')
      .trim(),
  };
}

function jsonError(stdout: string): Partial<NpmFailure> | undefined {
  try {
    return (JSON.parse(stdout) as { error?: Partial<NpmFailure> }).error;
  } catch {
    return undefined;
  }
}
