import type { ImportedComponents } from '../../importers/index.ts';
import { loadImportComponents } from '../../importers/lazy.ts';
import { defineCommand } from '../command.ts';
import { generatedOutcome } from '../generated-outcome.ts';
import { expandWildcards } from '../wildcards.ts';
import { generatorOptions } from './generator-options.ts';

export const importCommand = defineCommand({
  usage: 'import <files..>',
  summary: 'Make components from RichFaces 3 CDK configuration',
  examples: [
    ['src/main/config/component/panel.xml', 'A config and a starting renderer for each component in the file'],
    ['config/*.xml --dry-run', 'See what would be written, and what left out'],
  ],
  options: (yargs) =>
    yargs
      .positional('files', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'XML files with <components>, and the .ent files that they include',
      })
      .options(generatorOptions),
  async run(args) {
    const { importComponents } = await loadImportComponents();
    const { warnings, ...imported } = await importComponents(expandWildcards(args.files), {
      ...args,
      packageName: args.package,
    });
    const outcome = generatedOutcome(imported, args.dryRun, 'Next: write each renderer, then cdk build');
    return { ...outcome, warnings, notes: [...imported.components.flatMap(describeLeftOut), outcome.notes].join('\n') };
  },
});

function describeLeftOut({ tag, leftOut }: ImportedComponents['components'][number]): string[] {
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))];
  const namesFor = (wanted: string): string[] =>
    leftOut.filter(({ reason }) => reason === wanted).map(({ name }) => name);
  return reasons.length
    ? [`Left out of <${tag}>:`, ...reasons.map((reason) => `  ${reason}: ${namesFor(reason).join(', ')}`)]
    : [];
}
