import type { SkinBuild } from '../../skins/project/project-build.ts';
import { defineCommand, type Outcome } from '../command.ts';
import { withProgress } from '../progress.ts';
import { count, displayPath, printFailure, printOutcome } from '../terminal.ts';
import { dirArgument, formatsFlag, pipelineFlags, pipelineOptions, readFormats } from './pipeline-options.ts';

export const build = defineCommand({
  usage: 'build [dir]',
  summary: "Build a project's skins into dist/",
  examples: [
    ['', 'Build the project here'],
    ['--watch', 'Build again on each change'],
    ['acme --formats css,scss --minify', 'Only the CSS and the Sass variables'],
  ],
  options: (yargs) =>
    yargs.positional('dir', dirArgument).options({
      watch: { type: 'boolean', describe: 'Keep running, and rebuild what a change affects' },
      formats: formatsFlag,
      ...pipelineFlags,
    }),
  async run(args) {
    const options = { ...pipelineOptions(args), formats: readFormats(args.formats) };
    if (!args.watch) {
      const { buildSkins } = await import('../../skins/project/build.ts');
      return outcomeOf(await withProgress('Skin', (onProgress) => buildSkins(args.dir, { ...options, onProgress })));
    }
    const { watchSkins } = await import('../../skins/project/watch.ts');
    const json = Boolean(args.json);
    await watchSkins(args.dir, {
      ...options,
      onBuild: (result) =>
        result instanceof Error ? printFailure(result, json) : printOutcome(outcomeOf(result), json),
    });
    return { data: { watching: true }, notes: 'Watching for changes. Press Ctrl-C to stop.' };
  },
});

function outcomeOf({ warnings, ...data }: SkinBuild): Outcome {
  const skins = data.skins.length === 1 ? data.skins[0] : count(data.skins.length, 'skin');
  return { data, notes: `Built ${skins} into ${displayPath(data.dist)} (${count(data.images, 'image')})`, warnings };
}
