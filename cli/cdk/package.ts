import { loadLibraryBuild } from '../../cdk/lazy.ts';
import { defineCommand } from '../command.ts';
import { dirArgument, textOption } from '../options.ts';
import { packagedOutcome } from '../packaged-outcome.ts';

export const packageCommand = defineCommand({
  usage: 'package [dir]',
  summary: 'Build a library, and pack it as an npm tarball',
  examples: [
    ['', 'Write NAME-VERSION.tgz into the library'],
    ['acme-ui --out release', 'Write it into release/'],
  ],
  options: (yargs) =>
    yargs
      .positional('dir', dirArgument)
      .options({ out: textOption('The folder for the tarball (default: the library)') }),
  async run({ dir, out }) {
    const { packageLibrary } = await loadLibraryBuild();
    const { manifest: _, ...packaged } = await packageLibrary(dir, { out });
    return packagedOutcome(packaged);
  },
});
