import { resolve } from 'node:path';
import { openRoots, Report } from '../../core/index.ts';
import { overlay } from '../pipeline/pipeline.ts';
import { requireSkinProject } from '../project/find-project.ts';
import { openSkinFolders } from '../standalone/open-skin-folders.ts';
import type { SkinHandlerOptions } from './options.ts';
import { SkinRenderer } from './skin-renderer.ts';

/** A renderer for the project and the search path as they are on disk now. */
export async function openRenderer(options: SkinHandlerOptions): Promise<SkinRenderer> {
  const report = new Report();
  const project = options.project === undefined ? undefined : await requireSkinProject(options.project, report);
  const more = (options.path ?? []).flatMap((root) => report.attempt(() => openRoots(resolve(root), report)) ?? []);
  report.throwIfFailed();
  for (const warning of report.warnings) options.onWarning?.(warning);
  const skinFolders = [...(project?.options.skinFolders ?? []), ...(await openSkinFolders(more))];
  return new SkinRenderer({
    roots: [...(project?.roots ?? []), ...more],
    options: overlay({ ...project?.options, skinFolders }, options),
    project,
    sheets: options.sheets,
  });
}
