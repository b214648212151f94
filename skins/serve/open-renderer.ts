import { join, resolve } from 'node:path';
import { FolderRoot, openRoots, Report } from '../../core/index.ts';
import { overlay } from '../pipeline/pipeline.ts';
import { requireSkinProject } from '../project/find-project.ts';
import { MANIFEST_FILE } from '../project/manifest.ts';
import { inputsOf } from '../project/watch.ts';
import { openSkinFolders } from '../standalone/open-skin-folders.ts';
import type { SkinHandlerOptions } from './options.ts';
import { SkinRenderer } from './skin-renderer.ts';
import { SourceVersions } from './source-versions.ts';

export interface OpenRenderer {
  renderer: SkinRenderer;
  sources: SourceVersions;
}

/** A renderer for the project and the search path as they are on disk now. */
export async function openRenderer(options: SkinHandlerOptions): Promise<OpenRenderer> {
  const startedAt = Date.now();
  const report = new Report();
  const project = options.project === undefined ? undefined : await requireSkinProject(options.project, report);
  const more = (options.path ?? []).flatMap((root) => report.attempt(() => openRoots(resolve(root), report)) ?? []);
  report.throwIfFailed();
  for (const warning of report.warnings) options.onWarning?.(warning);
  const skinFolders = [...(project?.options.skinFolders ?? []), ...(await openSkinFolders(more))];
  const roots = [...(project?.roots ?? []), ...more];
  const renderer = new SkinRenderer({
    roots,
    options: overlay({ ...project?.options, skinFolders }, options),
    project,
    sheets: options.sheets,
  });
  const named = [
    ...(options.path ?? []).map((path) => resolve(path)),
    ...(project ? inputsOf(project) : []),
    ...(project?.basePackages.map(({ folder }) => join(folder, MANIFEST_FILE)) ?? []),
  ];
  function* paths(): Iterable<string> {
    yield* named;
    for (const root of roots) if (root instanceof FolderRoot) yield* root.seen;
  }
  return { renderer, sources: new SourceVersions(paths, startedAt) };
}
