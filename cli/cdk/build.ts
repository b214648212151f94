import { defineCommand } from '../command.ts';
import { count, displayPath } from '../terminal.ts';

export const libraryArgument = {
  type: 'string',
  describe: 'The library, or a folder inside it (default: here)',
} as const;

export const build = defineCommand({
  usage: 'build [dir]',
  summary: 'Build a library into its dist folder',
  examples: [
    ['', 'Build the library that you are in'],
    ['acme-ui --json', 'Build another, and print the result for a script'],
  ],
  options: (yargs) => yargs.positional('dir', libraryArgument),
  async run({ dir }) {
    const { warnings, manifest, ...built } = await (await import('../../cdk/build-library.ts')).buildLibrary(dir);
    const components = manifest.components.map(({ tag }) => tag);
    const notes = `Built ${count(components.length, 'component')}.`;
    return { data: { ...built, components }, text: displayPath(built.dist), notes, warnings };
  },
});
