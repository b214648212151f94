import yargs, { type Argv } from 'yargs';
import { UsageError } from '../core/diagnostic.ts';
import { didYouMean } from '../core/nearest.ts';
import { ownVersion } from '../core/own-package.ts';
import { errorCode } from '../core/system-error.ts';
import type { GlobalOptions, Program } from './command.ts';
import { printFailure } from './terminal.ts';

export async function runProgram(program: Program): Promise<void> {
  const args = process.argv.slice(2);
  // A reader such as `head` may close the pipe before we are done.
  process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? 0 : 1));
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
      throw error && error.name !== 'YError' ? error : new UsageError(message);
    });
  register(parser, program, program.name);

  const { path, unknown } = follow(program, args);
  try {
    if (unknown) throw unknown;
    await parser.parseAsync();
  } catch (error) {
    process.exitCode = printFailure(error, args.includes('--json'), path.join(' '));
  }
}

function register(parser: Argv<GlobalOptions>, program: Program, prefix: string): void {
  parser.usage(`${prefix} <command>\n\n${program.summary}`);
  for (const command of program.commands) {
    if ('register' in command) command.register(parser, prefix);
    else
      parser.command(command.name, command.summary, (inner) => register(inner, command, `${prefix} ${command.name}`));
  }
  parser.demandCommand(1, `Name a command: ${program.commands.map(({ name }) => name).join(', ')}.`);
}

/** The commands that the arguments name, and the error for one that does not exist. */
function follow(program: Program, args: string[]): { path: string[]; unknown?: UsageError } {
  const [word, ...rest] = args;
  if (!word || word.startsWith('-') || word === 'help') return { path: [program.name] };
  const command = program.commands.find(({ name }) => name === word);
  if (!command) {
    const names = program.commands.map(({ name }) => name);
    const cure = didYouMean(word, names, `The commands are: ${names.join(', ')}.`);
    return { path: [program.name], unknown: new UsageError(`There is no command "${word}". ${cure}`) };
  }
  const inner = 'register' in command ? { path: [word] } : follow(command, rest);
  return { ...inner, path: [program.name, ...inner.path] };
}
