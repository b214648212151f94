import type { Diagnostic } from '../core/diagnostic.ts';
import type { Tarball } from '../core/pack.ts';
import type { Outcome } from './command.ts';
import { displayPath, quoted } from './terminal.ts';

/** The outcome of either `package` command: the tarball's path alone is the result, for use in a script. */
export function packagedOutcome({ warnings, ...data }: { tarball: Tarball; warnings: Diagnostic[] }): Outcome {
  const { name, version, file } = data.tarball;
  const notes = `Packaged ${name}@${version}. Install it with: npm install ${quoted(file)}`;
  return { data, text: displayPath(file), notes, warnings };
}
