import { type ImportedComponents, isSeamFile } from '../../importers/index.ts';
import { loadImportComponents, loadImportPages } from '../../importers/lazy.ts';
import { defineCommand } from '../command.ts';
import { generatedOutcome } from '../generated-outcome.ts';
import { expandWildcards } from '../wildcards.ts';
import { generatorOptions } from './generator-options.ts';

export const importCommand = defineCommand({
  usage: 'import <files..>',
  summary: "Make components from RichFaces 3 CDK configuration, or pages from Seam's pages.xml",
  examples: [
    ['src/main/config/component/panel.xml', 'A config and a starting renderer for each component in the file'],
    ['config/*.xml --dry-run', 'See what would be written, and what left out'],
    [
      'WEB-INF/pages.xml view/*.page.xml',
      "An application's routes, pages and rules, and a list of what needs a person",
    ],
  ],
  options: (yargs) =>
    yargs
      .positional('files', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'XML files with <components>, and the .ent files that they include; or files with <pages> or <page>',
      })
      .options(generatorOptions),
  async run(args) {
    const files = expandWildcards(args.files);
    if (files.some(isSeamFile)) {
      const { warnings, ...imported } = await (await loadImportPages()).importPages(files, args);
      const next = `Next: write each view and each todo(). ${warnings.length} places need a person.`;
      return { ...generatedOutcome(imported, args.dryRun, next), warnings };
    }
    const { importComponents } = await loadImportComponents();
    const { warnings, ...imported } = await importComponents(files, {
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
