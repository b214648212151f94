import { fault, UsageError, withoutLogins } from '../../core/index.ts';
import { runNpm } from './run-npm.ts';

export interface RegistryChoice {
  /** Where npm looks for the project's .npmrc. */
  cwd: string;
  /** Wins over every setting, a scope's registry included. */
  registry?: string | undefined;
  /** That of the project that is this package. */
  publishConfig?: unknown;
}

/** How npm is set up for one package. */
export interface NpmSettings {
  cwd: string;
  /** Make every command use the registry that `npm publish` would: the others do not read `publishConfig`. */
  flags: string[];
  /** That registry's address, fit to print. */
  registry: string;
  tag: string | undefined;
  dryRun: boolean;
}

export async function readNpmSettings(name: string, choice: RegistryChoice): Promise<NpmSettings> {
  const { registry, publishConfig } = choice;
  if (registry !== undefined && !(/^https?:\/\//i.test(registry) && URL.canParse(registry))) {
    throw new UsageError(`The registry must be an http or https address, not "${withoutLogins(registry)}".`);
  }
  const chosen = (key: string): string | undefined => registry ?? textAt(publishConfig, key);
  const { cwd, config } = await readConfig(choice.cwd);
  // npm's order: the package's scope, the default scope, then the registry for all.
  const scopes = [/^@([^/]+)/.exec(name)?.[1], textAt(config, 'scope')?.replace(/^@/, '')].filter(Boolean);
  const keys = [...scopes.map((scope) => `@${scope}:registry`), 'registry'];
  const address = keys.map((key) => chosen(key) ?? textAt(config, key)).find(Boolean);
  return {
    cwd,
    flags: keys.filter(chosen).map((key) => `--${key}=${chosen(key)}`),
    // npm hides an address that has a password in it.
    registry: withoutLogins(address ?? 'REGISTRY'),
    tag: textAt(publishConfig, 'tag') ?? textAt(config, 'tag'),
    dryRun: config['dry-run'] === true,
  };
}

async function readConfig(start: string): Promise<{ cwd: string; config: Record<string, unknown> }> {
  let cwd = start;
  let result = await runNpm(['config', 'list'], { cwd });
  // In a workspace, npm takes its settings from the root, and would apply commands to the member's sources.
  if (result.failure?.code === 'ENOWORKSPACES') {
    cwd = (await runNpm(['prefix'], { cwd })).stdout.trim();
    result = await runNpm(['config', 'list'], { cwd });
  }
  if (result.failure)
    throw fault(`npm cannot read its settings: ${result.failure.summary}`, 'Check your .npmrc files.');
  return { cwd, config: JSON.parse(result.stdout) as Record<string, unknown> };
}

function textAt(settings: unknown, key: string): string | undefined {
  const value: unknown = settings instanceof Object ? Reflect.get(settings, key) : undefined;
  return typeof value === 'string' ? value : undefined;
}
