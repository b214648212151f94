import { type Diagnostic, displayPath, type Tarball } from '../core/index.ts';
import type { Outcome } from './outcome.ts';
import { quoted } from './terminal.ts';

/** The outcome of either `package` command: the tarball's path alone is the result, for use in a script. */
export function packagedOutcome({ warnings, ...data }: { tarball: Tarball; warnings: Diagnostic[] }): Outcome {
  const { name, version, file } = data.tarball;
  const notes = `Packaged ${name}@${version}. Install it with: npm install ${quoted(file)}`;
  return { data, text: displayPath(file), notes, warnings };
}
