import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Diagnostic, fault, packFiles } from '../../core/index.ts';
import type { PackageContent } from '../package-content.ts';
import { readTarball } from '../read-tarball.ts';
import { explainFailure, loginCure, mayHaveArrived } from './explain-failure.ts';
import { type NpmResult, runNpm } from './run-npm.ts';
import { type NpmSettings, type RegistryChoice, readNpmSettings } from './settings.ts';

/** What a registry has of a package: nothing, if it was never published. */
export interface History {
  versions: string[];
  tags: Record<string, string>;
  /** Unpublished, and so never to be used again. */
  withdrawn: string[];
}

export interface UploadOptions {
  /** Who may install a scoped package. */
  access?: 'public' | 'restricted' | undefined;
  /** A one-time password. Without one, npm asks on a terminal. */
  otp?: string | undefined;
  /** Have npm attest where the package was built. */
  provenance?: boolean | undefined;
  /** Do everything but publish. */
  dryRun?: boolean | undefined;
}

// npm's own waits add up to over a minute before it admits that a registry is down.
const SHORT_RETRIES = ['--fetch-retry-mintimeout=250', '--fetch-retry-maxtimeout=2000'];

/** npm does not tell us a registry's Retry-After, so after its own tries we wait this long, and longer. */
const RATE_LIMIT_WAITS_MS = [1000, 4000, 15_000, 40_000];
const NO_HISTORY: History = { versions: [], tags: {}, withdrawn: [] };

/** One package on its registry, reached through the user's npm. */
export class RegistryPackage {
  readonly name: string;
  readonly settings: NpmSettings;

  private constructor(name: string, settings: NpmSettings) {
    this.name = name;
    this.settings = settings;
  }

  static async open(name: string, choice: RegistryChoice): Promise<RegistryPackage> {
    return new RegistryPackage(name, await readNpmSettings(name, choice));
  }

  async history(): Promise<History> {
    // `npm view` needs a version to show, and `latest` may be missing or name one that is gone.
    const history = (await this.#view('latest')) ?? (await this.#view('>=0.0.0'));
    if (history) return history;
    // No range takes in all prereleases.
    const { stdout } = await inScratchFolder((scratch) => this.#npm(['dist-tag', 'ls', this.name], scratch));
    for (const [, tagged = ''] of stdout.matchAll(/: (\d\S+)/g)) {
      const found = await this.#view(tagged);
      if (found) return found;
    }
    return NO_HISTORY;
  }

  download(version: string): Promise<PackageContent> {
    const spec = `${this.name}@${version}`;
    return inScratchFolder(async (scratch) => {
      // A waiting time for new versions guards installs; this one is only read.
      const flags = [`--pack-destination=${scratch}`, '--dry-run=false', '--min-release-age=0'];
      const { failure } = await this.#npm(['pack', spec, ...flags], scratch);
      if (failure) throw explainFailure(failure, 'read', spec, this.settings.registry);
      const file = readdirSync(scratch).find((entry) => entry.endsWith('.tgz'));
      if (!file) throw fault(`npm did not download ${spec}.`, `Try "npm pack ${spec}" to see why.`);
      return readTarball(join(scratch, file), spec);
    });
  }

  /** Publishes, and gives the warnings. */
  upload(content: PackageContent, tag: string, options: UploadOptions): Promise<Diagnostic[]> {
    const { access, otp, provenance, dryRun = false } = options;
    const { registry } = this.settings;
    const flags = Object.entries({ tag, access, provenance, 'dry-run': dryRun })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `--${key}=${value}`);
    return inScratchFolder(async (scratch) => {
      const args = ['publish', packFiles(content.files, scratch).file, ...flags];
      // In the environment, where other users of the machine cannot list it.
      const env = otp ? { npm_config_otp: otp } : {};
      let result = await this.#npm(args, scratch, { env });
      if (result.failure?.code === 'EOTP' && process.stdin.isTTY && process.stderr.isTTY) {
        result = await this.#npm(args, scratch, { interactive: true });
      }
      if (result.failure && !dryRun && mayHaveArrived(result.failure) && (await this.#has(content))) return [];
      if (result.failure) throw explainFailure(result.failure, 'publish', this.name, registry);
      if (!result.stderr.includes('requires you to be logged in')) return [];
      return [{ severity: 'warning', message: `You are not logged in to ${registry}.`, cure: loginCure(registry) }];
    });
  }

  async #has({ version, files }: PackageContent): Promise<boolean> {
    const stored = await this.download(version).catch(() => undefined);
    return (
      stored?.files.size === files.size && [...files].every(([path, bytes]) => stored.files.get(path)?.equals(bytes))
    );
  }

  /** Undefined if the package is there, but no such version of it. */
  async #view(version: string): Promise<History | undefined> {
    const args = ['view', `${this.name}@${version}`, 'name', 'versions', 'dist-tags', 'time'];
    const { stdout, failure } = await inScratchFolder((scratch) => this.#npm(args, scratch));
    if (failure?.code === 'E404') return /No match found for version/i.test(failure.summary) ? undefined : NO_HISTORY;
    if (failure) throw explainFailure(failure, 'read', this.name, this.settings.registry);
    type View = { versions: string | string[]; 'dist-tags'?: History['tags']; time?: Record<string, unknown> };
    const [view] = [JSON.parse(stdout.trim() || '[]') as View | View[]].flat();
    if (!view) return undefined;
    const versions = [view.versions].flat();
    const tags = Object.entries(view['dist-tags'] ?? {}).filter(([, tagged]) => versions.includes(tagged));
    const withdrawn = Object.keys(view.time ?? {}).filter((key) => /^\d/.test(key) && !versions.includes(key));
    return { versions, tags: Object.fromEntries(tags), withdrawn };
  }

  async #npm(
    args: string[],
    scratch: string,
    options: { env?: NodeJS.ProcessEnv; interactive?: boolean } = {},
  ): Promise<NpmResult> {
    // An empty cache: when the registry is down, npm would answer from its own without a word.
    const flags = [...this.settings.flags, `--cache=${join(scratch, 'cache')}`, '--logs-max=0', ...SHORT_RETRIES];
    const run = (): Promise<NpmResult> => runNpm([...args, ...flags], { cwd: this.settings.cwd, ...options });
    for (const wait of RATE_LIMIT_WAITS_MS) {
      const result = await run();
      if (result.failure?.code !== 'E429') return result;
      await sleep(wait);
    }
    return run();
  }
}

async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'skinsmith-npm-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
