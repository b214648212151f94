import { byCodeUnit, type Diagnostic, Report } from '../../core/index.ts';
import { builtinRoot } from '../parameters/skin-catalogue.ts';
import type { SkinFile } from '../parameters/skin-file.ts';
import { NamedInputs, type SearchOptions } from './named-inputs.ts';

export interface ListedSkin {
  name: string;
  file: string;
  builtIn: boolean;
  baseSkin: string | null;
  gradientType: string;
  /** `light dark` for a pair. */
  colorScheme: string | null;
  /** What gives it: a skin file, a row of a table, or design tokens. */
  kind: NonNullable<SkinFile['kind']> | 'file';
  /** Resolved; null where the skin unsets one. */
  parameters: Record<string, string | null>;
}

/**
 * The skins that can be compiled or built on: the user's, then the built-in ones. A broken one is a warning.
 *
 * @example
 * ```ts
 * import { listSkins } from 'skinsmith';
 *
 * const { skins } = await listSkins({ path: ['richfaces-impl.jar'] });
 * console.log(skins.map(({ name }) => name));
 * ```
 */
export async function listSkins(options: SearchOptions = {}): Promise<{ skins: ListedSkin[]; warnings: Diagnostic[] }> {
  const report = new Report();
  const { catalogue } = (await NamedInputs.open(options, [], report)).pipeline;
  report.add(...catalogue.sourceDiagnostics);
  const skins = [...catalogue.available()].flatMap(([name, resource]) => {
    const listed = report.attempt((): ListedSkin => {
      const skin = catalogue.loadFile(resource);
      return {
        name,
        file: resource.file,
        builtIn: resource.root === builtinRoot,
        baseSkin: skin.baseSkin ?? null,
        gradientType: skin.gradientType,
        colorScheme: skin.sides ? 'light dark' : (skin.get('colorScheme') ?? null),
        kind: skin.chain[0]?.kind ?? 'file',
        parameters: skin.parameterValues(),
      };
    });
    return listed ?? [];
  });
  skins.sort((a, b) => Number(a.builtIn) - Number(b.builtIn) || byCodeUnit(a.name, b.name));
  return { skins, warnings: report.diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'warning' })) };
}
