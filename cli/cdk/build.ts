import { loadLibraryBuild } from '../../cdk/lazy.ts';
import { displayPath } from '../../core/index.ts';
import { defineCommand } from '../command.ts';
import { dirArgument } from '../options.ts';
import { count } from '../terminal.ts';

export const build = defineCommand({
  usage: 'build [dir]',
  summary: "Build a library's components into dist/",
  examples: [
    ['', 'Build the library here'],
    ['acme-ui --json', 'Build another, and print the result for a script'],
  ],
  options: (yargs) => yargs.positional('dir', dirArgument),
  async run({ dir }) {
    const { warnings, manifest: _, ...data } = await (await loadLibraryBuild()).buildLibrary(dir);
    return {
      data,
      notes: `Built ${count(data.components.length, 'component')} into ${displayPath(data.dist)}`,
      warnings,
    };
  },
});
