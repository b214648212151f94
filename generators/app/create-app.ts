import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { byCodeUnit, kebabCase, ownRoot, requirePackageName, UsageError } from '../../core/index.ts';
import { PROJECT_FORMAT_VERSION } from '../../skins/index.ts';
import { ownDependency } from '../own-dependency.ts';
import { type Generated, type GeneratorOptions, writePlan } from '../plan.ts';
import { renderTemplates } from '../render-templates.ts';
import { source } from './source.ts';
import { APP_FORMAT } from './target-app.ts';

export interface CreateAppOptions extends GeneratorOptions {
  /** The npm name. Defaults to the folder's name. */
  packageName?: string | undefined;
  /** What the header says. Defaults to the folder's name in words. */
  title?: string | undefined;
  /** The colour that its light and dark skins are derived from, as `#rrggbb`. */
  seed?: string | undefined;
}

/** The optional peers that the kit stands on. */
const KIT_PACKAGES = [
  '@casl/ability',
  '@hono/node-server',
  'better-auth',
  'better-sqlite3',
  'hono',
  'intl-messageformat',
  'kysely',
  'nodemailer',
  'pg',
  'xstate',
];

/** The versions that this skinsmith was tested with. */
function versionsOf(names: string[]): Record<string, string | undefined> {
  const own = JSON.parse(readFileSync(join(ownRoot, 'package.json'), 'utf8'));
  const ranges = { ...own.devDependencies, ...own.dependencies, ...own.peerDependencies, skinsmith: ownDependency() };
  return Object.fromEntries(names.toSorted(byCodeUnit).map((name) => [name, ranges[name]]));
}

/**
 * Writes an application on `skinsmith/app` into `dir`: login, registration, two skins and tests, and no entity yet.
 *
 * @example
 * ```ts
 * import { createApp } from 'skinsmith';
 *
 * await createApp('shop', { title: 'Tea shop', seed: '#1f7a4d' });
 * ```
 */
export async function createApp(dir: string, options: CreateAppOptions = {}): Promise<Generated> {
  const target = resolve(options.cwd ?? '.', dir);
  const words = kebabCase(basename(target)).match(/[a-z\d]+/g) ?? ['app'];
  const { packageName = words.join('-'), seed = '#2563eb' } = options;
  const title = options.title ?? words.join(' ').replace(/^./, (first) => first.toUpperCase());
  if (!/^#[\da-f]{6}$/i.test(seed)) throw new UsageError(`"${seed}" is no colour. Give one such as "#1f7a4d".`);
  const context = {
    packageName: requirePackageName(packageName),
    title,
    titleSource: source(title),
    seed,
    formatVersion: APP_FORMAT,
    skinFormatVersion: PROJECT_FORMAT_VERSION,
    dependencies: versionsOf([...KIT_PACKAGES, 'skinsmith', 'tsx']),
    devDependencies: versionsOf(['@types/node', 'typescript', 'vitest']),
  };
  return writePlan({ dir: target, files: renderTemplates('app', context) }, options);
}
