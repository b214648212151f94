import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fault } from '../../core/diagnostic.ts';
import type { Report } from '../../core/report.ts';
import type { SkinProject } from './read-project.ts';

/** The skin project in `start` or the nearest folder above it. */
export async function findSkinProject(start: string, report: Report): Promise<SkinProject | undefined> {
  // Reading a project loads the schema library, which a run outside any project can do without.
  return mayBeInProject(resolve(start))
    ? (await import('./read-project.ts')).readSkinProject(start, report)
    : undefined;
}

export async function requireSkinProject(start: string, report: Report): Promise<SkinProject> {
  if (!existsSync(start)) throw fault(`There is no folder ${resolve(start)}.`, 'Name the folder of a skin project.');
  const project = await findSkinProject(start, report);
  if (project) return project;
  throw fault(
    `${resolve(start)} is not in a skin project: no package.json here or above has a "skin" key.`,
    'Go to a project, name its folder, or make one with "skin create NAME".',
  );
}

function mayBeInProject(dir: string): boolean {
  const file = join(dir, 'package.json');
  if (existsSync(file) && /"\0?s\0?k\0?i\0?n\0?"/.test(readFileSync(file, 'latin1'))) return true;
  return dirname(dir) !== dir && mayBeInProject(dirname(dir));
}
