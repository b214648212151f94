/** yargs makes a list of a repeated flag; here the last one wins. */
export const last = <Value>(value: Value | Value[]): Value => (Array.isArray(value) ? (value.at(-1) as Value) : value);

export const textOption = (describe: string) =>
  ({ type: 'string', requiresArg: true, coerce: last<string>, describe }) as const;

export const choiceOption = <const Choice extends string>(choices: readonly Choice[], describe: string) =>
  ({ requiresArg: true, choices, coerce: last<Choice>, describe }) as const;

export const listOption = (describe: string) => ({ type: 'string', array: true, requiresArg: true, describe }) as const;

export const dirArgument = { type: 'string', default: '.', describe: 'The project, or a folder in it' } as const;
