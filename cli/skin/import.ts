import { displayPath } from '../../core/index.ts';
import { loadImportSkins } from '../../importers/lazy.ts';
import { defineCommand } from '../command.ts';
import { ciOption, dryRunOption, generatedOutcome } from '../generated-outcome.ts';
import { listOption, textOption } from '../options.ts';
import { count, quoted } from '../terminal.ts';
import { expandWildcards } from '../wildcards.ts';
import { definitions, pipelineFlags } from './pipeline-options.ts';

export const importCommand = defineCommand({
  usage: 'import <sources..>',
  summary: 'Make a skin project from a RichFaces application, or from design tokens',
  examples: [
    ['shop.war', 'A project in ./shop-skin that looks like the application'],
    ['shop/ lib/richfaces-ui.jar --dir skin', 'From a source tree and a jar'],
    ['shop.war --skin ruby --skin wine', 'With two stock skins that its users can choose'],
    ['brand.tokens.json --package @acme/skin', 'From design tokens'],
    ['brand.tokens.json --dir skin --update', 'The same tokens after a change'],
  ],
  options: (yargs) =>
    yargs
      .positional('sources', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'Folders, Maven trees, jars, wars, ears, skin files or design token files',
      })
      .options({
        dir: textOption("The project's folder (default: ./SOURCE-skin)"),
        package: textOption("The package's npm name (default: SOURCE-skin)"),
        skin: listOption('A stock skin to build as well'),
        define: pipelineFlags.define,
        update: { type: 'boolean', describe: 'Replace the token files of an earlier import' },
        ci: ciOption,
        'dry-run': dryRunOption,
      }),
  async run({ sources, dir, package: packageName, skin: skins, define, update, ci, dryRun }) {
    const { importSkins } = await loadImportSkins();
    const imported = await importSkins(expandWildcards(sources), {
      dir,
      packageName,
      skins,
      define: definitions(define),
      update,
      ci,
      dryRun,
    });
    const { files, warnings, links } = imported;
    const where = displayPath(imported.dir);
    const listed = files.includes('IMPORT.md') ? ', or IMPORT.md' : '';
    const next = [
      `Imported ${imported.skins.join(', ')} into ${where} (${count(files.length, 'file')}).`,
      warnings.length
        ? `${count(warnings.length, 'thing')} to look at: see above${listed}.`
        : 'Everything was carried over.',
      `Next: run skin build ${quoted(where)}, and link ${links.map((link) => `dist/${link}`).join(', then ')}.`,
    ];
    return { ...generatedOutcome(imported, dryRun, next.join('\n')), warnings };
  },
});
