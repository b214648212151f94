import { displayPath } from '../../core/index.ts';
import { loadListSkins } from '../../skins/lazy.ts';
import { defineCommand } from '../command.ts';
import { pathFlag } from './pipeline-options.ts';

const SHOWN_COLORS = [
  'accentBackgroundColor',
  'headerBackgroundColor',
  'headerGradientColor',
  'generalBackgroundColor',
  'generalLinkColor',
];

export const list = defineCommand({
  usage: 'list',
  summary: 'List the skins that can be compiled or built on',
  examples: [
    ['', "The project's skins and the built-in ones"],
    ['--path app.war --json', 'Those in a war too, with their parameters'],
  ],
  options: (yargs) => yargs.options({ path: pathFlag }),
  async run({ path }) {
    const [{ listSkins }, { swatch }] = await Promise.all([loadListSkins(), import('../swatch.ts')]);
    const { skins, warnings } = await listSkins({ path });
    const rows = skins.map(({ name, baseSkin, colorScheme, gradientType, builtIn, file }) => {
      const place = builtIn ? 'built in' : displayPath(file);
      return [
        name,
        baseSkin ? `on ${baseSkin}` : '',
        gradientType,
        place,
        colorScheme === 'light' ? '' : (colorScheme ?? ''),
      ];
    });
    const widths = [0, 1, 2, 3, 4].map((column) =>
      rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
    );
    const lines = rows.map((row, index) => {
      const colors = SHOWN_COLORS.map((name) => swatch(skins[index]?.parameters[name])).join('');
      return [...row.map((cell, column) => cell.padEnd(widths[column] ?? 0)), colors].join('  ').trimEnd();
    });
    return { data: { skins }, text: lines.join('\n'), warnings };
  },
});
