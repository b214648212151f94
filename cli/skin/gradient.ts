import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { displayPath, fault, readBytes, UsageError, writeFileAtomically } from '../../core/index.ts';
import { loadImageCatalogue } from '../../gradients/lazy.ts';
import type { MadeImage } from '../../skins/index.ts';
import { loadMakeImage } from '../../skins/lazy.ts';
import { defineCommand } from '../command.ts';
import { choiceOption, last, textOption } from '../options.ts';
import type { Outcome } from '../outcome.ts';
import { pathFlag } from './pipeline-options.ts';

const FORMATS = ['png', 'webp', 'css'] as const;

export const gradient = defineCommand({
  usage: 'gradient [generator]',
  summary: 'Make one gradient or icon, as PNG, WebP or CSS',
  examples: [
    ['--from white --to navy --size 1x30 --out bar.png', 'A strip to repeat across a bar'],
    ['--to "#d5a32b" --type glass --format css', 'Print a CSS gradient'],
    ['GradientA --skin ruby --scale 2 --out head.webp', "A named gradient in a skin's colours"],
  ],
  options: (yargs) =>
    yargs.positional('generator', { type: 'string', describe: 'A named gradient or icon; see --list' }).options({
      from: textOption('The first colour, or a skin parameter (default: --to)'),
      to: textOption('The main colour, or a skin parameter'),
      type: textOption("plain, plastic or glass (default: the skin's)"),
      ramp: textOption('The length over which the colour changes (default: all of --size, else 22px)'),
      valign: textOption('Where the ramp lies: top, middle or bottom (default: middle)'),
      size: textOption('WIDTHxHEIGHT in pixels (default: 20x500, or 500x20 when horizontal)'),
      direction: textOption('vertical or horizontal (default: vertical)'),
      skin: textOption('A skin, by name or file (default: DEFAULT)'),
      path: pathFlag,
      format: choiceOption(FORMATS, 'Default: from --out, else png'),
      scale: { type: 'number', requiresArg: true, coerce: last<number>, describe: '1 to 4; 2 for a 2x image' },
      out: textOption('The file to write (default: standard output)'),
      force: { type: 'boolean', describe: 'Replace the file if it exists' },
      list: { type: 'boolean', describe: 'List the named gradients and icons' },
    }),
  async run(args) {
    if (args.list) {
      const generators = (await loadImageCatalogue()).generatorKeys();
      return { data: { generators }, text: generators.join('\n') };
    }
    const { makeImage } = await loadMakeImage();
    const format = args.format ?? FORMATS.find((name) => name === extensionOf(args.out ?? ''));
    const image = await makeImage({ ...args, format });
    return args.out ? save(image, args.out, Boolean(args.force)) : print(image, Boolean(args.json));
  },
});

const extensionOf = (file: string): string => extname(file).slice(1).toLowerCase();

function save({ bytes, extension, width, height, warnings }: MadeImage, file: string, force: boolean): Outcome {
  if (extensionOf(file) !== extension) {
    throw new UsageError(`The result is ${extension.toUpperCase()}, so --out must end in .${extension}.`);
  }
  if (existsSync(file) && !readBytes(file).equals(bytes) && !force) {
    throw fault(`${displayPath(file)} already exists.`, 'Choose another name, or add --force to replace it.');
  }
  writeFileAtomically(file, bytes);
  return {
    data: { file: resolve(file), format: extension, width, height },
    notes: `Wrote ${displayPath(file)}`,
    warnings,
  };
}

function print({ bytes, extension, width, height, warnings }: MadeImage, json: boolean): Outcome {
  const data = { format: extension, width, height };
  const content = Buffer.from(bytes);
  if (extension === 'css') return { data: { ...data, css: content.toString() }, text: content.toString(), warnings };
  if (json) return { data: { ...data, url: `data:image/${extension};base64,${content.toString('base64')}` }, warnings };
  if (process.stdout.isTTY) throw new UsageError('A terminal cannot show an image. Give --out FILE or --format css.');
  process.stdout.write(bytes);
  return { data, warnings };
}
