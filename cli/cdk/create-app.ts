import { displayPath } from '../../core/index.ts';
import { loadCreateApp } from '../../generators/lazy.ts';
import { askFor } from '../ask.ts';
import { defineCommand } from '../command.ts';
import { dryRunOption, generatedOutcome } from '../generated-outcome.ts';
import { textOption } from '../options.ts';
import { quoted } from '../terminal.ts';

export const createApp = defineCommand({
  usage: 'create-app [dir]',
  summary: 'Start an application, with accounts, a database and skins',
  examples: [['shop --title "Tea shop" --seed "#1f7a4d"', 'An application with that name and colour']],
  options: (yargs) =>
    yargs.positional('dir', { type: 'string', describe: 'The folder to write it into' }).options({
      title: textOption("What its header says (default: the folder's name)"),
      seed: textOption('The colour that its skins are derived from'),
      package: textOption("Its npm name (default: the folder's name)"),
      'dry-run': dryRunOption,
    }),
  async run(args) {
    const dir = args.dir ?? (await askFor('DIR', 'Which folder should the application be in?'));
    const { createApp } = await loadCreateApp();
    const generated = await createApp(dir, { ...args, packageName: args.package });
    const next = `Next: cd ${quoted(displayPath(generated.dir))}, npm install, cdk create-entity NAME, npm start`;
    return generatedOutcome(generated, args.dryRun, next);
  },
});
