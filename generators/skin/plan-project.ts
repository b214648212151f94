import { formatJson } from '../../core/index.ts';
import { PROJECT_FORMAT_VERSION, type SkinConfig } from '../../skins/index.ts';
import type { CiService } from '../ci-services.ts';
import { ownDependency } from '../own-dependency.ts';
import type { Plan } from '../plan.ts';
import { planCi } from '../plan-ci.ts';
import { renderTemplates } from '../render-templates.ts';

export interface NewSkinProject {
  packageName: string;
  /** The skin that the README takes as its example. */
  skin: string;
  config?: SkinConfig;
  /** The packages of its base skins, as in `devDependencies`. */
  bases?: Record<string, string> | undefined;
  ci?: CiService | undefined;
  /** It starts with no sheets. */
  bare?: boolean | undefined;
}

/** The files of a skin project, apart from its skins and sheets. */
export function planSkinProject({ packageName, skin, config, bases, ci, bare }: NewSkinProject): Plan['files'] {
  const settings = formatJson({ formatVersion: PROJECT_FORMAT_VERSION, ...config })
    .trim()
    .replaceAll('\n', '\n  ');
  return new Map([
    ...renderTemplates('skin-project', { packageName, skin, settings, bases, bare, skinsmith: ownDependency() }),
    ...planCi('skin', ci),
  ]);
}
