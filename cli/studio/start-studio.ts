import { join } from 'node:path';
import type { Diagnostic } from '../../core/diagnostic.ts';
import { isWithin } from '../../core/paths.ts';
import type { ProjectKind, ProjectPackage } from '../../core/project-package.ts';
import { Report } from '../../core/report.ts';
import { watchFiles } from '../../core/watch.ts';
import { requireSkinProject } from '../../skins/project/find-project.ts';
import { listen } from './listen.ts';
import { StudioServer } from './server.ts';
import { Workbench } from './workbench.ts';

const USUAL_PORT = 4600;
const PORTS_TO_TRY = 20;

export interface StudioOptions {
  /** Default: the first that is free from the usual one. */
  port?: number | undefined;
  /** Called with the project's faults and warnings, at the start and after each change. */
  onLoad(diagnostics: Diagnostic[]): void;
  /** Called with what goes wrong through no fault of the project. The studio keeps running. */
  onError(error: unknown): void;
}

/**
 * Starts the studio for the project of this kind in or above `dir`, whatever faults its files have, and gives its URL.
 * It runs until the process ends, which is safe at any moment: every write is atomic.
 */
export async function startStudio(
  dir: string,
  kind: ProjectKind,
  { port, onLoad, onError }: StudioOptions,
): Promise<string> {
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
        onLoad(bench.diagnostics);
      })
      .catch(onError);
    return loading;
  };
  const outputs = ['dist', 'preview'].map((folder) => join(project.dir, folder));
  await watchFiles([project.dir], load, (path) => outputs.includes(path));
  await load();
  server.open();
  const outside = bench.inputs.filter((input) => !isWithin(input, project.dir));
  if (outside.length) await watchFiles(outside, load);
  return `http://127.0.0.1:${bound}/`;
}

async function requireProject(dir: string, kind: ProjectKind): Promise<ProjectPackage> {
  if (kind === 'skin') return (await requireSkinProject(dir, new Report())).package;
  return (await import('../../cdk/config/read-library.ts')).readLibrary(dir, new Report()).project;
}
