import type { ArgumentsCamelCase, Argv } from 'yargs';
import type { Outcome } from './outcome.ts';
import { printOutcome } from './terminal.ts';

export interface GlobalOptions {
  json: boolean | undefined;
}

export interface CommandDefinition<Options> {
  /** The name and positional arguments, in yargs' notation: `build [dir]`. */
  usage: string;
  summary: string;
  /** Each is the arguments after the command's name, and what they do. */
  examples: [args: string, effect: string][];
  options(yargs: Argv<GlobalOptions>): Argv<Options>;
  /** Loads what it needs with `import()`, so that `--help` and the other commands stay quick. */
  run(args: ArgumentsCamelCase<Options>): Promise<Outcome | undefined>;
}

export interface Command {
  name: string;
  usage: string;
  /** `onChosen` gets the parser with the command's flags, before it reads them. */
  register(yargs: Argv<GlobalOptions>, prefix: string, onChosen: (parser: Argv<unknown>) => void): void;
}

/** A group of commands under one name. */
export interface Program {
  name: string;
  summary: string;
  examples: [args: string, effect: string][];
  commands: (Command | Program)[];
}

export function defineCommand<Options extends GlobalOptions>(definition: CommandDefinition<Options>): Command {
  const { usage, summary, examples } = definition;
  const [name = usage] = usage.split(' ');
  return {
    name,
    usage,
    register(yargs, prefix, onChosen) {
      yargs.command(
        usage,
        summary,
        (inner) => {
          for (const [args, effect] of examples) inner.example(`${prefix} ${name} ${args}`.trim(), effect);
          const parser = definition.options(inner);
          onChosen(parser);
          return parser;
        },
        async (args) => {
          const outcome = await definition.run(args);
          if (outcome) printOutcome(outcome, Boolean(args.json));
        },
      );
    },
  };
}
