import { resolve } from 'node:path';
import type { ComponentConfig } from '../../cdk/index.ts';
import { type Diagnostic, kebabCase, Report } from '../../core/index.ts';
import {
  type CdkGeneratorOptions,
  type Generated,
  newComponentName,
  planComponent,
  refuseTakenName,
  targetLibrary,
  writePlan,
} from '../../generators/index.ts';
import { convertComponent, type LeftOut } from './convert.ts';
import { readLegacyFiles } from './read-legacy.ts';

export interface ImportedComponents extends Generated {
  components: { tag: string; leftOut: LeftOut[] }[];
  warnings: Diagnostic[];
}

/**
 * Turns RichFaces 3 CDK configuration into components of the library around the working directory,
 * or of a new library there. Each gets a config and a starting renderer.
 *
 * @example
 * ```ts
 * import { importComponents } from 'skinsmith';
 *
 * const { components } = await importComponents(['config/panel.xml'], { dryRun: true });
 * for (const { tag, leftOut } of components) console.log(tag, leftOut);
 * ```
 */
export async function importComponents(
  files: readonly string[],
  options: CdkGeneratorOptions = {},
): Promise<ImportedComponents> {
  const library = targetLibrary(options);
  const report = new Report();
  const found = readLegacyFiles([...new Set(files.map((file) => resolve(options.cwd ?? '.', file)))], report);
  const components = found.flatMap((legacy) => {
    const name = report.attempt(() => {
      const wanted = newComponentName(legacy.tagName, legacy.location);
      refuseTakenName(library, wanted, legacy.location);
      return wanted;
    });
    if (!name) return [];
    const tag = `${library.prefix}-${name}`;
    const { config, leftOut } = convertComponent(legacy);
    planComponent(library, name, 'imported', config, {
      formAssociated: Boolean(config.formAssociated),
      facets: facetsOf(config, tag),
      javaParts: legacy.javaParts.join(', ').replace(/[{}]/g, ''),
    });
    return { tag, leftOut };
  });
  report.throwIfFailed();
  return { ...writePlan(library, options), components, warnings: report.warnings };
}

/** The markup for each facet. A text property of the same name shows while the facet is empty, as in RichFaces. */
function facetsOf(
  { slots = {}, properties = {} }: ComponentConfig,
  tag: string,
): { opening: string; className: string; markup: string }[] {
  return Object.keys(slots)
    .filter((name) => name !== 'default')
    .map((name) => {
      const [isFilled, hasText] = [`(hasSlot "${name}")`, properties[name]?.type === 'string'];
      return {
        opening: `{{#if ${hasText ? `(or ${name} ${isFilled})` : isFilled}}}`,
        className: `${tag}-${kebabCase(name)}`,
        markup: hasText ? `{{#slot "${name}"}}{{${name}}}{{/slot}}` : `{{slot "${name}"}}`,
      };
    });
}
