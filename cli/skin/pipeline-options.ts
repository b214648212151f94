import type { InferredOptionTypes } from 'yargs';
import { didYouMean, UsageError } from '../../core/index.ts';
import { FORMATS, type Format, type PipelineOptions } from '../../skins/index.ts';
import { choiceOption, last, listOption } from '../options.ts';
import { expandWildcards } from '../wildcards.ts';

/** The flags that `compile`, `build` and `package` share. */
export const pipelineFlags = {
  define: listOption('PATH=VALUE for an application object that an expression names'),
  images: choiceOption(['png', 'webp', 'css'], 'How gradients are written (default: png)'),
  retina: { type: 'boolean', describe: 'Also write images at twice the size' },
  'inline-limit': { type: 'number', requiresArg: true, coerce: last<number>, describe: 'Inline images of fewer bytes' },
  minify: { type: 'boolean', describe: 'Take out comments and needless space' },
  'layer-controls': { type: 'boolean', describe: "Let components' rules win over those for all buttons or links" },
  'source-maps': { type: 'boolean', describe: 'Write maps back to the lines of the sheets' },
} as const;

// One word at a time, so that the folder may follow it.
export const formatsFlag = {
  ...listOption(`What to write, with commas between: ${FORMATS.join(', ')} (default: all)`),
  nargs: 1,
};
export const bridgesFlag = {
  ...listOption('Libraries to dress, with commas between: bootstrap, tailwind, primefaces, primeuix, webawesome, mui'),
  nargs: 1,
};
export const pathFlag = {
  ...listOption('Folders, jars or wars to search (default: the project, and .)'),
  coerce: expandWildcards,
};

export function pipelineOptions(args: InferredOptionTypes<typeof pipelineFlags>): PipelineOptions {
  const { define, images, retina, minify, 'inline-limit': inlineLimit, 'source-maps': sourceMaps } = args;
  if (inlineLimit !== undefined && !(inlineLimit >= 0)) throw new UsageError('--inline-limit takes a number of bytes.');
  return {
    images,
    retina,
    minify,
    inlineLimit,
    sourceMaps,
    layerControls: args['layer-controls'],
    define: definitions(define),
  };
}

export function definitions(flags: readonly string[] | undefined): Record<string, string> | undefined {
  return flags && Object.fromEntries(flags.map(definition));
}

function definition(text: string): [path: string, value: string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new UsageError(`--define takes PATH=VALUE, not "${text}".`);
  return [text.slice(0, equals).trim(), text.slice(equals + 1)];
}

export const readBridges = (lists: readonly string[] | undefined): string[] | undefined =>
  lists?.flatMap((list) => list.split(',').map((name) => name.trim())).filter((name) => name && name !== 'none');

export function readFormats(lists: readonly string[] | undefined): Format[] | undefined {
  return lists
    ?.flatMap((list) => list.split(','))
    .map((name) => {
      const format = FORMATS.find((known) => known === name.trim());
      if (format) return format;
      throw new UsageError(
        `There is no format "${name}". ${didYouMean(name, FORMATS, `There are: ${FORMATS.join(', ')}.`)}`,
      );
    });
}
