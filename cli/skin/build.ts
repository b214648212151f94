import { displayPath } from '../../core/index.ts';
import type { SkinBuild } from '../../skins/index.ts';
import { loadSkinBuild, loadSkinWatch } from '../../skins/lazy.ts';
import { loadPreview } from '../../studio/lazy.ts';
import { defineCommand } from '../command.ts';
import { dirArgument } from '../options.ts';
import type { Outcome } from '../outcome.ts';
import { withProgress } from '../progress.ts';
import { count, printFailure, printOutcome } from '../terminal.ts';
import {
  bridgesFlag,
  formatsFlag,
  pipelineFlags,
  pipelineOptions,
  readBridges,
  readFormats,
} from './pipeline-options.ts';

export const build = defineCommand({
  usage: 'build [dir]',
  summary: "Build a project's skins into dist/",
  examples: [
    ['', 'Build the project here'],
    ['--watch', 'Build again on each change'],
    ['--preview', 'Also write the gallery in each skin to preview/, for review'],
    ['acme --formats css,scss --minify', 'Only the CSS and the Sass variables'],
  ],
  options: (yargs) =>
    yargs.positional('dir', dirArgument).options({
      watch: { type: 'boolean', describe: 'Keep running, and rebuild what a change affects' },
      preview: { type: 'boolean', describe: 'Also write the gallery as static files into preview/' },
      formats: formatsFlag,
      bridges: bridgesFlag,
      ...pipelineFlags,
    }),
  async run(args) {
    const options = {
      ...pipelineOptions(args),
      formats: readFormats(args.formats),
      bridges: readBridges(args.bridges),
    };
    const finish = async (built: SkinBuild): Promise<Outcome> => {
      if (!args.preview) return outcomeOf(built);
      const { writePreview } = await loadPreview();
      return outcomeOf(built, await writePreview(args.dir, options));
    };
    if (!args.watch) {
      const { buildSkins } = await loadSkinBuild();
      return finish(await withProgress('Skin', (onProgress) => buildSkins(args.dir, { ...options, onProgress })));
    }
    const { watchSkins } = await loadSkinWatch();
    const json = Boolean(args.json);
    let finishing = Promise.resolve();
    await watchSkins(args.dir, {
      ...options,
      onBuild(result) {
        finishing = finishing
          .then(async () =>
            printOutcome(await (result instanceof Error ? Promise.reject(result) : finish(result)), json),
          )
          .catch((error) => void printFailure(error, json));
      },
    });
    await finishing;
    return { data: { watching: true }, notes: 'Watching for changes. Press Ctrl-C to stop.' };
  },
});

function outcomeOf({ warnings, ...data }: SkinBuild, preview?: string): Outcome {
  const skins = data.skins.length === 1 ? data.skins[0] : count(data.skins.length, 'skin');
  const built = `Built ${skins} into ${displayPath(data.dist)} (${count(data.images, 'image')})`;
  if (!preview) return { data, notes: built, warnings };
  return { data: { ...data, preview }, notes: `${built}\nTo review it, open ${displayPath(preview)}`, warnings };
}
