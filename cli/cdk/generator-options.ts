import { ciOption, dryRunOption } from '../generated-outcome.ts';
import { textOption } from '../options.ts';

export const generatorOptions = {
  prefix: textOption("What every tag of a new library starts with (default: the first word of the folder's name)"),
  package: textOption("A new library's npm name (default: the folder's name)"),
  templates: textOption('A folder of templates that replace or add to ours'),
  ci: ciOption,
  'dry-run': dryRunOption,
};
