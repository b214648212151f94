import { join } from 'node:path';
import { CI_SERVICES } from '../generators/ci-services.ts';
import type { Generated } from '../generators/plan.ts';
import type { Outcome } from './command.ts';
import { choiceOption } from './options.ts';
import { displayPath } from './terminal.ts';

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
