import { join, resolve } from 'node:path';
import { describeSystemError, InputError, isWithin, Report, type Watcher } from '../../core/index.ts';
import { loadFileWatcher } from '../../core/lazy.ts';
import { requireSkinProject } from './find-project.ts';
import { type BuildOptions, type Destination, ProjectBuild, type SkinBuild } from './project-build.ts';
import type { SkinProject } from './read-project.ts';

export interface WatchOptions extends BuildOptions {
  /** Called after each build, with its result or its faults. */
  onBuild(outcome: SkinBuild | InputError): void;
}

/**
 * Builds a project, and again whenever its files change. A change to a skin file rebuilds only the skins that use it.
 *
 * @example
 * ```ts
 * import { watchSkins } from 'skinsmith';
 *
 * const watcher = await watchSkins('acme', {
 *   onBuild: (outcome) => console.log(outcome instanceof Error ? outcome.message : outcome.skins),
 * });
 * await watcher.close();
 * ```
 */
export function watchSkins(dir: string, options: WatchOptions): Promise<Watcher> {
  return watchProject(dir, options);
}

/** The same, into `dist` or another destination. */
export async function watchProject(
  dir: string,
  options: WatchOptions,
  destinationOf?: (projectDir: string) => Destination,
): Promise<Watcher> {
  const { watchFiles } = await loadFileWatcher();
  let project = await requireSkinProject(dir, new Report());
  let build: ProjectBuild | undefined;
  let running = Promise.resolve();

  const run = async (changed: string[]): Promise<void> => {
    const previous = build;
    build = undefined;
    try {
      const next = previous?.canUpdate(changed) ? previous : await ProjectBuild.open(dir, options, destinationOf);
      project = next.context.project;
      const result = await (next === previous ? next.update(changed) : next.buildAll());
      build = next;
      options.onBuild(result);
    } catch (error) {
      const known = error instanceof InputError ? error : describeSystemError(error);
      if (!known) throw error;
      options.onBuild(known);
    }
  };
  const enqueue = (changed: string[]): Promise<void> => {
    running = running.then(() => run(changed));
    return running;
  };

  // The whole folder is watched, so that `styles` or a new search root counts from the moment that it appears.
  const outside = inputsOf(project).filter((input) => !isWithin(input, project.dir));
  const watcher = await watchFiles(
    [project.dir, ...outside],
    async (files) => {
      const changed = files.filter((file) => inputsOf(project).some((input) => isWithin(file, input)));
      if (changed.length) await enqueue(changed);
    },
    (path) => path === join(project.dir, 'dist'),
  );
  await enqueue([]);
  return watcher;
}

export function inputsOf({ dir, config }: SkinProject): string[] {
  const paths = [
    'package.json',
    'skins',
    'styles',
    ...(config.path ?? []),
    ...(config.extensions ? [config.extensions] : []),
  ];
  return paths.map((path) => resolve(dir, path));
}
