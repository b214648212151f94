import { ciOption, dryRunOption } from '../generated-outcome.ts';

// yargs makes a list of a repeated flag; here the last one wins.
export const lastOf = <Value>(value: Value | Value[]): Value =>
  Array.isArray(value) ? (value.at(-1) as Value) : value;
export const textOption = (describe: string) =>
  ({ type: 'string', requiresArg: true, coerce: lastOf<string>, describe }) as const;

export const generatorOptions = {
  prefix: textOption("What every tag of a new library starts with (default: the first word of the folder's name)"),
  package: textOption("A new library's npm name (default: the folder's name)"),
  templates: textOption('A folder of templates that replace or add to ours'),
  ci: ciOption,
  'dry-run': dryRunOption,
};
