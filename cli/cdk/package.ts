import { defineCommand } from '../command.ts';
import { packagedOutcome } from '../packaged-outcome.ts';
import { libraryArgument } from './build.ts';
import { textOption } from './generator-options.ts';

export const packageCommand = defineCommand({
  usage: 'package [dir]',
  summary: 'Build a library and write its npm tarball',
  examples: [
    ['', 'Package the library that you are in'],
    ['acme-ui --out releases', 'Put the tarball in another folder'],
  ],
  options: (yargs) =>
    yargs
      .positional('dir', libraryArgument)
      .options({ out: textOption("The tarball's folder (default: the library's)") }),
  async run({ dir, out }) {
    return packagedOutcome(await (await import('../../cdk/build-library.ts')).packageLibrary(dir, { out }));
  },
});
