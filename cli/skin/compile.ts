import { displayPath } from '../../core/index.ts';
import { loadCompileSheets } from '../../skins/lazy.ts';
import { defineCommand } from '../command.ts';
import { listOption, textOption } from '../options.ts';
import { withProgress } from '../progress.ts';
import { count } from '../terminal.ts';
import { expandWildcards } from '../wildcards.ts';
import { pathFlag, pipelineFlags, pipelineOptions } from './pipeline-options.ts';

export const compile = defineCommand({
  usage: 'compile <sheets..>',
  summary: 'Fill in XCSS, ECSS, SCSS or CSS sheets for skins, without a project',
  examples: [
    ['panel.xcss --skin blueSky', 'Print the CSS, with its images inline'],
    ['css/a.xcss --skin ruby wine --path app.war --out public', 'Write public/SKIN/css/a.css and the images'],
  ],
  options: (yargs) =>
    yargs
      .positional('sheets', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'Files, or names under a root',
      })
      .options({
        skin: { ...listOption('Skins, by name or file'), demandOption: true },
        path: pathFlag,
        'base-skin': textOption('Where every look-up ends: a skin, or none (default: DEFAULT)'),
        out: textOption('The folder to write into (default: standard output)'),
        variables: { type: 'boolean', describe: "Start with the skin's --skin-* variables, which components read" },
        ...pipelineFlags,
      }),
  async run(args) {
    const { compileSheets } = await loadCompileSheets();
    const { path, baseSkin, out, variables } = args;
    const [sheets, skins] = [expandWildcards(args.sheets), expandWildcards(args.skin)];
    const { warnings, ...data } = await withProgress('Skin', (onProgress) =>
      compileSheets({ sheets, skins, path, baseSkin, out, variables, onProgress, ...pipelineOptions(args) }),
    );
    const { stylesheets, images } = data;
    if (out) {
      const notes = `Wrote ${count(stylesheets.length, 'stylesheet')} and ${count(images.length, 'image')} to ${displayPath(out)}`;
      return { data, notes, warnings };
    }
    const heading = (file: string): string =>
      stylesheets.length > 1 ? `/* ${file.replaceAll('*/', '*\\/')} */\n` : '';
    return { data, text: stylesheets.map(({ file, css }) => heading(file) + css).join('\n'), warnings };
  },
});
