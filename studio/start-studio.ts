import { once } from 'node:events';
import { join } from 'node:path';
import { loadLibraryReader } from '../cdk/lazy.ts';
import {
  type Diagnostic,
  isWithin,
  type ProjectKind,
  type ProjectPackage,
  Report,
  UsageError,
  watchFiles,
} from '../core/index.ts';
import { requireSkinProject } from '../skins/index.ts';
import { listen } from './listen.ts';
import { StudioServer } from './server.ts';
import { Workbench } from './workbench.ts';

const USUAL_PORT = 4600;
const PORTS_TO_TRY = 20;

export interface StudioOptions {
  /** The kind of project to look for. Default: `skin`. */
  kind?: ProjectKind | undefined;
  /** On 127.0.0.1; 0 for any. Default: the first that is free from 4600. */
  port?: number | undefined;
  /** Called with the project's faults and warnings, at the start and after each change. */
  onLoad?: ((diagnostics: Diagnostic[]) => void) | undefined;
  /** Called with what goes wrong through no fault of the project. The studio keeps running. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface Studio {
  url: string;
  /** Stops serving and watching. Ending the process is as safe, since every write is atomic. */
  close(): Promise<void>;
}

/**
 * Starts the studio for the project in or above `dir`, whatever faults its files have.
 *
 * @example
 * ```ts
 * import { startStudio } from 'skinsmith';
 *
 * const studio = await startStudio('acme', { port: 0 });
 * console.log(studio.url);
 * await studio.close();
 * ```
 */
export async function startStudio(dir = '.', options: StudioOptions = {}): Promise<Studio> {
  const { kind = 'skin', port, onLoad, onError = console.error } = options;
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535))
    throw new UsageError('--port takes a whole number from 0 to 65535.');
  const project = await requireProject(dir, kind);
  const bench = await Workbench.open(project);
  const server = new StudioServer(bench);
  const bound = await listen(server.http, port ?? USUAL_PORT, port === undefined ? PORTS_TO_TRY : 1);

  let loading = Promise.resolve();
  const load = (changed?: string[]): Promise<void> => {
    loading = loading
      .then(async () => {
        if (!(await bench.load(changed))) return;
        server.announce();
        onLoad?.(bench.diagnostics);
      })
      .catch(onError);
    return loading;
  };
  const outputs = ['dist', 'preview'].map((folder) => join(project.dir, folder));
  const watchers = [await watchFiles([project.dir], load, (path) => outputs.includes(path))];
  await load();
  server.open();
  const outside = bench.inputs.filter((input) => !isWithin(input, project.dir));
  if (outside.length) watchers.push(await watchFiles(outside, load));
  return {
    url: `http://127.0.0.1:${bound}/`,
    async close() {
      await Promise.all(watchers.map((watcher) => watcher.close()));
      const closed = once(server.http.close(), 'close');
      server.http.closeAllConnections();
      await closed;
    },
  };
}

async function requireProject(dir: string, kind: ProjectKind): Promise<ProjectPackage> {
  if (kind === 'skin') return (await requireSkinProject(dir, new Report())).package;
  return (await loadLibraryReader()).readLibrary(dir, new Report()).project;
}
