import type { ProjectKind } from '../core/index.ts';
import { loadStudio } from '../studio/lazy.ts';
import { type Command, defineCommand } from './command.ts';
import { dirArgument, last } from './options.ts';
import { printDiagnostics, printFailure } from './terminal.ts';

/** `skin dev` and `cdk dev` differ only in the kind of project that they look for. */
export function devCommand(kind: ProjectKind, summary: string): Command {
  return defineCommand({
    usage: 'dev [dir]',
    summary,
    examples: [
      ['', 'Start the studio for the project here'],
      ['acme --port 8080', 'For another project, on a port of your choice'],
    ],
    options: (yargs) =>
      yargs.positional('dir', dirArgument).option('port', {
        type: 'number',
        requiresArg: true,
        coerce: last<number>,
        describe: 'The port on 127.0.0.1; 0 for any (default: the first that is free from 4600)',
      }),
    async run({ dir, port }) {
      const { startStudio } = await loadStudio();
      let printed = '[]';
      const { url } = await startStudio(dir, {
        kind,
        port,
        onLoad(diagnostics) {
          if (JSON.stringify(diagnostics) === printed) return;
          printed = JSON.stringify(diagnostics);
          printDiagnostics(diagnostics);
          if (!diagnostics.length) process.stderr.write('No faults now.\n');
        },
        onError: (error) => printFailure(error, false),
      });
      return { data: { url }, text: url, notes: 'The studio is running. Press Ctrl-C to stop.' };
    },
  });
}
