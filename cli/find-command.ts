import { UsageError } from '../core/diagnostic.ts';
import { didYouMean } from '../core/nearest.ts';
import type { Command, Program } from './command.ts';

export interface FoundCommand {
  /** The program's name, and those of the commands that were found. */
  path: string[];
  command?: Command;
  /** For a word that names no command. */
  unknown?: UsageError;
}

export function findCommand(program: Program, args: readonly string[]): FoundCommand {
  const [word, ...rest] = args;
  if (word === '--json') return findCommand(program, rest);
  if (!word || word.startsWith('-')) return { path: [program.name] };
  const command = program.commands.find(({ name }) => name === word);
  if (!command) {
    return {
      path: [program.name],
      unknown: new UsageError(`There is no command "${word}". ${cureFor(word, program)}`),
    };
  }
  const inner = 'register' in command ? { path: [word], command } : findCommand(command, rest);
  return { ...inner, path: [program.name, ...inner.path] };
}

function cureFor(word: string, { name: prefix, commands }: Program): string {
  const deeper = commands
    .filter((group) => 'commands' in group && group.commands.some(({ name }) => name === word))
    .map(({ name }) => `"${prefix} ${name} ${word}"`);
  if (deeper.length) return `Did you mean ${deeper.join(' or ')}?`;
  const names = commands.map(({ name }) => name);
  return didYouMean(word, names, `The commands are: ${names.join(', ')}.`);
}

/** `help build` as `build --help`. */
export function withHelpAsFlag(program: Program, args: string[]): string[] {
  const index = findCommand(program, args).path.length - 1;
  return args[index] === 'help' ? [...args.filter((_, at) => at !== index), '--help'] : args;
}
