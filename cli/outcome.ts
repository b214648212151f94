import type { Diagnostic } from '../core/index.ts';

/** What a command hands back to be printed. */
export interface Outcome {
  /** The result for scripts, printed under `--json`. */
  data: object;
  /** The result for people, on standard output. */
  text?: string;
  /** What happened and what to do next, on standard error. */
  notes?: string;
  warnings?: readonly Diagnostic[];
  /** Exit with 1 although there is a result to print. */
  failed?: boolean;
}
