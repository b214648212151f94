import type { Argv } from 'yargs';
import { blaming, displayPath, errorCode, fault, lockWaits, ownVersion, UsageError } from '../core/index.ts';
import { checkFlags } from './check-flags.ts';
import type { Command, GlobalOptions, Program } from './command.ts';
import { findCommand, withHelpAsFlag } from './find-command.ts';
import { printFailure } from './terminal.ts';

export async function runProgram(program: Program): Promise<void> {
  const args = withHelpAsFlag(program, process.argv.slice(2));
  const { path, command, unknown } = findCommand(program, args);
  surviveClosedStreams();
  lockWaits.listener = (lock) =>
    process.stderr.write(`Waiting for another run to finish. If there is none, delete ${displayPath(lock)}.\n`);
  try {
    if (unknown) throw unknown;
    requireWorkingDirectory();
    // Not before now, since yargs asks for the working directory as it loads.
    const { default: yargs } = await import('yargs');
    const parser = yargs(args)
      .scriptName(program.name)
      .locale('en')
      .parserConfiguration({ 'greedy-arrays': true, 'parse-positional-numbers': false, 'dot-notation': false })
      .option('json', { type: 'boolean', describe: 'Print the result as JSON, for scripts' })
      .version(ownVersion())
      .alias('help', 'h')
      .strict()
      .wrap(Math.min(process.stdout.columns || 110, 110))
      .fail((message, error) => {
        throw error && error.name !== 'YError' ? error : new UsageError(reword(message, command));
      });
    const wantsHelp = args.includes('--help') || args.includes('-h');
    register(parser, program, program.name, (chosen) => wantsHelp || checkFlags(args, chosen));
    await parser.parseAsync();
  } catch (error) {
    const json = args.includes('--json') || args.includes('--json=true');
    process.exitCode = printFailure(error, json, path.join(' '));
  }
}

function register(
  parser: Argv<GlobalOptions>,
  program: Program,
  prefix: string,
  onChosen: (parser: Argv<unknown>) => void,
): void {
  parser.usage(`${prefix} <command>\n\n${program.summary}`);
  for (const [args, effect] of program.examples) parser.example(`${prefix} ${args}`, effect);
  for (const command of program.commands) {
    const { name } = command;
    if ('register' in command) command.register(parser, prefix, onChosen);
    else parser.command(name, command.summary, (inner) => register(inner, command, `${prefix} ${name}`, onChosen));
  }
  parser.demandCommand(1, `Name a command: ${program.commands.map(({ name }) => name).join(', ')}.`);
}

/** yargs' messages, in the words of the rest. */
function reword(message: string, command: Command | undefined): string {
  if (!command) return message;
  const needed = /<(\w+)/.exec(command.usage)?.[1]?.toUpperCase();
  return message
    .replace(/^Not enough non-option.*/, `Missing the argument ${needed}. Put it before the flags.`)
    .replace(/^Missing required argument: (.*)/, 'Missing the flag --$1.')
    .replace(/^Unknown arguments?: (.*)/, 'Too many arguments: $1. Put a name with spaces in quotes.');
}

function requireWorkingDirectory(): void {
  try {
    process.cwd();
  } catch {
    throw fault('The folder that you are in has been deleted or replaced.', 'Change into it again, or into another.');
  }
}

/** A reader such as `head` may close the pipe before we are done. */
function surviveClosedStreams(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error) => {
    process.exit(
      errorCode(error) === 'EPIPE' ? process.exitCode : printFailure(blaming('standard output', error), false),
    );
  });
}
