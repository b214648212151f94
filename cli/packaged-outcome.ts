import type { Diagnostic } from '../core/diagnostic.ts';
import type { Tarball } from '../core/pack.ts';
import type { Outcome } from './command.ts';
import { displayPath } from './terminal.ts';

/** The outcome of either `package` command: the tarball's path alone is the result, for use in a script. */
export function packagedOutcome({ tarball, warnings }: { tarball: Tarball; warnings: Diagnostic[] }): Outcome {
  const notes = `Packaged ${tarball.name}@${tarball.version}. Install it with: npm install ${tarball.file}`;
  return { data: tarball, text: displayPath(tarball.file), notes, warnings };
}
