import { join } from 'node:path';
import {
  byCodeUnit,
  type Diagnostic,
  fault,
  isFile,
  listFiles,
  Report,
  UsageError,
  writeFileAtomically,
} from '../../core/index.ts';
import { type CiService, type Generated, planSkinProject, writePlan } from '../../generators/index.ts';
import { findSkinProject, type SkinConfig } from '../../skins/index.ts';
import { tokenInputAt } from './inputs.ts';
import { planTokens } from './plan-tokens.ts';

export interface TokenImportTarget {
  dir: string;
  packageName: string;
  ci?: CiService | undefined;
  dryRun?: boolean | undefined;
  /** Replaces the token files of an earlier import. Skin files stay as they are. */
  update?: boolean | undefined;
}

interface Imported extends Generated {
  skins: string[];
  skin: string;
  links: string[];
  warnings: Diagnostic[];
}

/**
 * Copies the token files among `paths` into a new project, or into one that exists, where they stay the source of
 * their skins. `importOthers` makes a project of the other paths; `always` calls it even when there are none.
 */
export async function importWithTokens(
  paths: readonly string[],
  target: TokenImportTarget,
  importOthers: (paths: string[], dryRun: boolean) => Promise<Imported>,
  always: boolean,
): Promise<Imported> {
  const { dir, packageName, ci, dryRun = false, update = false } = target;
  const report = new Report();
  const found = paths.map((path) => tokenInputAt(path, report));
  const [inputs, rest] = [found.flatMap((input) => input ?? []), paths.filter((_, index) => !found[index])];
  if (update && (rest.length || always))
    throw new UsageError('--update is only for design tokens. Name nothing else with it.');
  if (!inputs.length) return importOthers(rest, dryRun);

  const exists = (path: string): boolean => isFile(join(dir, path));
  const { sources, skinFiles, skins, config } = planTokens(inputs, report, (path) => update && exists(path));
  const project = exists('package.json') ? await findSkinProject(dir, new Report()) : undefined;
  const joins = project?.dir === dir;
  const replaced = [...sources].filter(([path]) => exists(path));
  if (replaced[0] && !(update && joins)) {
    const cure = 'To replace it, add --update, or copy the new file over it: each build reads the tokens again.';
    throw fault(`${join(dir, replaced[0][0])} already exists.`, cure);
  }
  if (joins) warnOfLeftovers(dir, sources, report);

  const planned = rest.length || always ? await importOthers(rest, true) : undefined;
  const twin = planned?.skins.find((name) => skins.includes(name) || skinFiles.has(`skins/${name}.skin.properties`));
  if (twin) throw fault(`The tokens and another source both give a skin called ${twin}.`, 'Rename the token file.');
  const isNew = !joins && !planned;
  if (!isNew) warnOfSettings(config.tokens, joins ? project.config.tokens : undefined, report);
  const [skin = ''] = skins;
  const [shown = skin] = isNew ? Object.keys(config.pairs ?? {}) : [];
  const files = new Map([
    ...(isNew ? planSkinProject({ packageName, skin: shown, config, ci }) : []),
    ...[...sources].filter(([path]) => !exists(path)),
    ...skinFiles,
  ]);
  writePlan({ dir, files }, { dryRun: true });
  const others = planned && !dryRun ? await importOthers(rest, false) : planned;
  writePlan({ dir, files }, { dryRun });
  for (const [path, bytes] of dryRun ? [] : replaced) writeFileAtomically(join(dir, path), bytes);
  return {
    ...(others ?? { dir, skin, links: [`${shown}.css`] }),
    files: [...(others?.files ?? []), ...files.keys(), ...replaced.map(([path]) => path)],
    skins: [...(others?.skins ?? []), ...skins].sort(byCodeUnit),
    warnings: [...(others?.warnings ?? []), ...report.warnings],
  };
}

/** The import writes no package.json but its own. */
function warnOfSettings(needed: SkinConfig['tokens'], present: SkinConfig['tokens'], report: Report): void {
  for (const [name, settings] of Object.entries(needed ?? {})) {
    if (settings.prefix === present?.[name]?.prefix && settings.unit === present?.[name]?.unit) continue;
    const cure = `In package.json, set skin.tokens.${name} to ${JSON.stringify(settings)}.`;
    report.warn(`The project lacks Style Dictionary's settings for ${name}.`, cure);
  }
}

/** A set that the design tool has dropped would go on being read. It may hold someone's work, so it is not removed. */
function warnOfLeftovers(dir: string, sources: ReadonlyMap<string, unknown>, report: Report): void {
  const folders = new Set([...sources.keys()].flatMap((path) => /^skins\/[^/]+(?=\/)/.exec(path) ?? []));
  for (const path of [...folders].flatMap((folder) =>
    listFiles(join(dir, folder)).map((name) => `${folder}/${name}`),
  )) {
    if (!sources.has(path))
      report.warn(`${join(dir, path)} is not among the new files.`, 'Delete it, unless you added it.');
  }
}
