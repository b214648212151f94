import { loadSkinBuild } from '../../skins/lazy.ts';
import { defineCommand } from '../command.ts';
import { dirArgument, textOption } from '../options.ts';
import { packagedOutcome } from '../packaged-outcome.ts';
import { withProgress } from '../progress.ts';
import {
  bridgesFlag,
  formatsFlag,
  pipelineFlags,
  pipelineOptions,
  readBridges,
  readFormats,
} from './pipeline-options.ts';

export const pack = defineCommand({
  usage: 'package [dir]',
  summary: 'Build a project, and pack it as an npm tarball',
  examples: [
    ['', 'Write NAME-VERSION.tgz into the project'],
    ['acme --out release', 'Write it into release/'],
  ],
  options: (yargs) =>
    yargs.positional('dir', dirArgument).options({
      out: textOption('The folder for the tarball (default: the project)'),
      formats: formatsFlag,
      bridges: bridgesFlag,
      ...pipelineFlags,
    }),
  async run(args) {
    const { packageSkins } = await loadSkinBuild();
    const options = {
      ...pipelineOptions(args),
      formats: readFormats(args.formats),
      bridges: readBridges(args.bridges),
      out: args.out,
    };
    return packagedOutcome(
      await withProgress('Skin', (onProgress) => packageSkins(args.dir, { ...options, onProgress })),
    );
  },
});
