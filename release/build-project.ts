import { type Diagnostic, readOutput } from '../core/index.ts';
import { PackageContent } from './package-content.ts';
import type { PackageKind } from './package-kind.ts';

export interface BuiltProject {
  content: PackageContent;
  dist: string;
  warnings: Diagnostic[];
}

/** Builds the project in or above `dir`, and reads the package that it gives. */
export async function buildProject(kind: PackageKind, dir: string): Promise<BuiltProject> {
  const { dist, warnings } = await kind.build(dir);
  return { content: new PackageContent(dist, await readOutput(dist)), dist, warnings };
}
