import { join } from 'node:path';
import { displayPath } from '../core/index.ts';
import { CI_SERVICES, type Generated } from '../generators/index.ts';
import { choiceOption } from './options.ts';
import type { Outcome } from './outcome.ts';

export const dryRunOption = { type: 'boolean', describe: 'List the files, but write nothing' } as const;
export const ciOption = choiceOption(CI_SERVICES, 'Whose release workflow a new project gets (default: github)');

/** The outcome of any generator: the files, then what to do next. */
export function generatedOutcome(generated: Generated, dryRun: boolean | undefined, next: string): Outcome {
  return {
    data: generated,
    text: generated.files.map((file) => displayPath(join(generated.dir, file))).join('\n'),
    notes: dryRun ? 'Dry run: nothing was written.' : next,
  };
}
