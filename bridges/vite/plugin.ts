import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import {
  type Diagnostic,
  InputError,
  isFile,
  isWithin,
  listFiles,
  Report,
  summarise,
  type Watcher,
} from '../../core/index.ts';
import {
  type BuildOptions,
  DEFAULT_FORMATS,
  inputsOf,
  ProjectBuild,
  requireSkinProject,
  type SkinBuild,
  type SkinProject,
  watchProject,
} from '../../skins/index.ts';
import { withHotUpdates } from './hot-updates.ts';
import { overlayError } from './overlay-error.ts';
import { WorkFolder } from './work-folder.ts';

export interface VitePluginOptions extends Omit<BuildOptions, 'onProgress'> {
  /** The skin project's folder, from Vite's root. Default: the project in or above the root. */
  project?: string | undefined;
  /** What the application imports it as. Default: the name in its package.json. */
  name?: string | undefined;
}

/**
 * Lets an application import a skin project as if it were built and installed. See docs/vite.md.
 *
 * @example
 * ```ts
 * import skinsmith from 'skinsmith/vite';
 * import { defineConfig } from 'vite';
 *
 * export default defineConfig({ plugins: [skinsmith({ project: 'brands' })] });
 * ```
 */
export default function skinsmith({ project: dir = '.', name, ...given }: VitePluginOptions = {}): Plugin {
  let project: SkinProject;
  let folder: WorkFolder;
  let options: BuildOptions;
  let isServing = false;
  let watcher: Watcher | undefined;
  let building: Promise<SkinBuild> | undefined;
  let failure: InputError | undefined;

  function onBuild(server: ViteDevServer, outcome: SkinBuild | InputError): void {
    const { logger } = server.config;
    const hadFailed = failure !== undefined;
    failure = outcome instanceof InputError ? outcome : undefined;
    if (outcome instanceof InputError) {
      logger.error(outcome.message);
      server.ws.send({ type: 'error', err: overlayError(outcome) });
      return;
    }
    for (const warning of outcome.warnings) logger.warn(summarise(warning));
    const { changed, isFirst } = folder.takeChanges();
    for (const file of changed) server.watcher.emit('change', file);
    // Either takes the overlay away. Before the first good build, the page could not even load its imports.
    if (hadFailed) server.ws.send(isFirst ? { type: 'full-reload' } : { type: 'update', updates: [] });
  }

  return {
    name: 'skinsmith',
    enforce: 'pre',

    async config({ root = '.' }, { command }) {
      project = await requireSkinProject(resolve(root, dir), new Report());
      folder = new WorkFolder(project.dir);
      isServing = command === 'serve';
      const formats = (given.formats ?? project.config.formats ?? DEFAULT_FORMATS).filter(
        (format) => format !== 'sources',
      );
      options = { ...given, formats };
      // An alias, since CSS imports, Sass and Tailwind resolve those, and do not ask plugins.
      const alias = { find: name ?? project.package.fields.name, replacement: folder.dir.replaceAll('\\', '/') };
      return {
        resolve: { alias: [alias] },
        server: { watch: { ignored: [(path: string) => isWithin(path, folder.dir)] } },
      };
    },

    configResolved({ server }) {
      server.fs.allow.push(folder.dir);
    },

    async configureServer(server) {
      server.ws.on('connection', () => failure && server.ws.send({ type: 'error', err: overlayError(failure) }));
      watcher = await watchProject(
        project.dir,
        { ...options, onBuild: (outcome) => onBuild(server, outcome) },
        () => folder,
      );
    },

    async buildStart() {
      if (isServing) return;
      const files = inputsOf(project).flatMap((input) =>
        isFile(input) ? input : listFiles(input).map((file) => join(input, file)),
      );
      for (const file of files) this.addWatchFile(file);
      // A client and a server build share one.
      const isNew = !building;
      building ??= ProjectBuild.open(project.dir, options, () => folder).then((build) => build.buildAll());
      const warnings: Diagnostic[] = await building.then(
        (built) => built.warnings,
        (error: unknown) => this.error(error instanceof InputError ? overlayError(error) : (error as Error)),
      );
      if (isNew) for (const warning of warnings) this.warn(summarise(warning));
    },

    watchChange(file) {
      if (!isWithin(file, folder.dir)) building = undefined;
    },

    resolveId(id) {
      if (failure && isWithin(id, folder.dir) && !existsSync(join(folder.dir, 'package.json')))
        this.error(overlayError(failure));
      // Left to Vite, the bare folder would be resolved through a package.json that it remembers.
      return resolve(id) === folder.dir ? this.resolve(join(folder.dir, 'index.js')) : undefined;
    },

    transform(code, id) {
      const hot = isServing && isWithin(id, folder.dir) && withHotUpdates(code, folder.pathOf(id));
      return hot ? { code: hot, map: null } : undefined;
    },

    async closeBundle() {
      await watcher?.close();
    },
  };
}
