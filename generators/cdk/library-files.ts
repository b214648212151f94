import { basename } from 'node:path';
import { CONFIG_VERSION, PREFIX, PREFIX_RULE } from '../../cdk/index.ts';
import { kebabCase, requirePackageName, UsageError } from '../../core/index.ts';
import type { CiService } from '../ci-services.ts';
import { ownDependency } from '../own-dependency.ts';
import type { Plan } from '../plan.ts';
import { planCi } from '../plan-ci.ts';
import { renderTemplates } from '../render-templates.ts';

export interface LibrarySettings {
  /** What every tag starts with. Defaults to the first word of the folder's name. */
  prefix?: string;
  /** The npm name. Defaults to the folder's name. */
  packageName?: string;
  /** Whose workflow it gets. Defaults to github. */
  ci?: CiService;
}

/** The files of an empty library in `dir`, and the prefix that it got. */
export function libraryFiles(
  dir: string,
  settings: LibrarySettings,
  templates?: string,
): { files: Plan['files']; prefix: string } {
  const words = kebabCase(basename(dir)).match(/[a-z][a-z\d]*/g) ?? ['ui'];
  const { prefix = words[0], packageName = words.join('-') } = settings;
  if (!PREFIX.test(prefix)) throw new UsageError(`"${prefix}" cannot be a tag prefix. ${PREFIX_RULE}`);
  requirePackageName(packageName);
  const context = { prefix, packageName, formatVersion: CONFIG_VERSION, skinsmith: ownDependency() };
  return {
    files: new Map([...renderTemplates('library', context, templates), ...planCi('cdk', settings.ci, templates)]),
    prefix,
  };
}
