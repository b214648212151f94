import { displayPath } from '../../core/index.ts';
import { loadCreateLibrary } from '../../generators/lazy.ts';
import { askFor } from '../ask.ts';
import { defineCommand } from '../command.ts';
import { generatedOutcome } from '../generated-outcome.ts';
import { quoted } from '../terminal.ts';
import { generatorOptions } from './generator-options.ts';

export const createLibrary = defineCommand({
  usage: 'create-library [dir]',
  summary: 'Start an empty component library',
  examples: [['acme-ui --prefix acme --package @acme/ui', 'A library whose tags start with "acme-"']],
  options: (yargs) =>
    yargs.positional('dir', { type: 'string', describe: 'The folder to write it into' }).options(generatorOptions),
  async run(args) {
    const dir = args.dir ?? (await askFor('DIR', 'Which folder should the library be in?'));
    const { createLibrary } = await loadCreateLibrary();
    const generated = await createLibrary(dir, { ...args, packageName: args.package });
    return generatedOutcome(
      generated,
      args.dryRun,
      `Next: cd ${quoted(displayPath(generated.dir))}, then cdk create-component NAME`,
    );
  },
});
