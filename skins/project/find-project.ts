import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { noProject, type Report } from '../../core/index.ts';
import type { SkinProject } from './read-project.ts';

/** The skin project in `start` or the nearest folder above it. */
export async function findSkinProject(start: string, report: Report): Promise<SkinProject | undefined> {
  // Reading a project loads the schema library, which a run outside any project can do without.
  return mayBeInProject(resolve(start))
    ? (await import('./read-project.ts')).readSkinProject(start, report)
    : undefined;
}

export async function requireSkinProject(start: string, report: Report): Promise<SkinProject> {
  const project = await findSkinProject(start, report);
  if (project) return project;
  throw noProject(start, 'skin');
}

function mayBeInProject(dir: string): boolean {
  const file = join(dir, 'package.json');
  if (existsSync(file) && /"\0?s\0?k\0?i\0?n\0?"/.test(readFileSync(file, 'latin1'))) return true;
  return dirname(dir) !== dir && mayBeInProject(dirname(dir));
}
