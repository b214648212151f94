import { join } from 'node:path';
import { displayPath } from '../../core/index.ts';
import { loadCreateSkin } from '../../generators/lazy.ts';
import { askFor } from '../ask.ts';
import { defineCommand } from '../command.ts';
import { ciOption, dryRunOption, generatedOutcome } from '../generated-outcome.ts';
import { choiceOption, textOption } from '../options.ts';
import { quoted } from '../terminal.ts';

export const create = defineCommand({
  usage: 'create [name]',
  summary: 'Start a skin project, or add a skin to the one you are in',
  examples: [
    ['acme', 'A new project in ./acme'],
    ['acme --color "#0b5fff"', 'Every colour derived from a brand colour'],
    ['night --color teal --dark', 'The same, on dark surfaces'],
    ['acme --color teal --pair --bare', 'Light and dark, in one file and with no sheets'],
    ['acme --base blueSky --ext', 'On a classic skin, with a sheet for HTML controls'],
    ['acme --format scss --package @acme/skin', 'Written in SCSS, under an npm scope'],
  ],
  options: (yargs) =>
    yargs.positional('name', { type: 'string', describe: "The skin's name" }).options({
      dir: textOption("The project's folder (default: ./NAME)"),
      base: textOption('The skin to build on; see "skin list" (default: modernLight)'),
      color: textOption('A brand colour to derive an accessible skin from; put a "#" in quotes'),
      dark: { type: 'boolean', describe: 'Light text on dark surfaces' },
      pair: { type: 'boolean', describe: 'Light and dark from the one colour' },
      bare: { type: 'boolean', describe: 'Write no sample sheets' },
      ext: { type: 'boolean', describe: 'Also write a sheet for standard HTML controls' },
      format: choiceOption(['xcss', 'scss'], 'The language of the sheets (default: xcss)'),
      package: textOption("The package's npm name (default: NAME-skin)"),
      ci: ciOption,
      'dry-run': dryRunOption,
    }),
  async run({ name, dir, base, color, dark, pair, bare, ext, format, package: packageName, ci, dryRun }) {
    const { createSkin } = await loadCreateSkin();
    const chosen = name ?? (await askFor('NAME', 'What is the skin called?'));
    const created = await createSkin(chosen, {
      dir,
      base,
      color,
      dark,
      pair,
      bare,
      ext,
      format,
      packageName,
      ci,
      dryRun,
    });
    const where = quoted(displayPath(created.dir));
    const build = where === '.' ? 'skin build' : `skin build ${where}`;
    const file = displayPath(join(created.dir, 'skins', `${chosen}.skin.properties`));
    return generatedOutcome(created, dryRun, `Next: edit ${file}, and run: ${build}`);
  },
});
