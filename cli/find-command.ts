import { didYouMean, UsageError } from '../core/index.ts';
import type { Command, Program } from './command.ts';

export interface FoundCommand {
  /** The program's name, and those of the commands that were found. */
  path: string[];
  command?: Command;
  /** For a word that names no command. */
  unknown?: UsageError;
}

const ANYWHERE = ['--help', '-h', '--version'];

const namesOf = ({ commands }: Program): string[] => commands.map(({ name }) => name);

export function findCommand(program: Program, args: readonly string[]): FoundCommand {
  const [word, ...rest] = args;
  if (word === '--json' || word === '--json=true') return findCommand(program, rest);
  if (!word || ANYWHERE.includes(word)) return { path: [program.name] };
  if (word.startsWith('-')) {
    return { path: [program.name], unknown: new UsageError(`Name a command first: ${namesOf(program).join(', ')}.`) };
  }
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

function cureFor(word: string, program: Program): string {
  const deeper = program.commands
    .filter((group) => 'commands' in group && namesOf(group).includes(word))
    .map(({ name }) => `"${program.name} ${name} ${word}"`);
  if (deeper.length) return `Did you mean ${deeper.join(' or ')}?`;
  const names = namesOf(program);
  return didYouMean(word, names, `The commands are: ${names.join(', ')}.`);
}

/** `help build` as `build --help`. */
export function withHelpAsFlag(program: Program, args: string[]): string[] {
  const index = findCommand(program, args).path.length - 1;
  return args[index] === 'help' ? [...args.filter((_, at) => at !== index), '--help'] : args;
}
