import { defineCommand } from '../command.ts';
import { displayPath } from '../terminal.ts';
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
    const { tarball, warnings } = await (await import('../../cdk/build-library.ts')).packageLibrary(dir, { out });
    const file = displayPath(tarball.file);
    return {
      data: tarball,
      text: file,
      notes: `Packaged ${tarball.name}@${tarball.version}. Install it with: npm install ${tarball.file}`,
      warnings,
    };
  },
});
