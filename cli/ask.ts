import { UsageError } from '../core/index.ts';

const SHOW_CURSOR = '\x1b[?25h';

/** Asks for a missing argument on a terminal. Anywhere else, its absence is a wrong call. */
export async function askFor(argument: string, question: string): Promise<string> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) throw new UsageError(`Missing the argument ${argument}.`);
  const { isCancel, text } = await import('@clack/prompts');
  // Ctrl-D ends the input, and with it the process, without an answer.
  process.once('beforeExit', giveUp);
  const answer = await text({
    message: question,
    output: process.stderr,
    validate: (value) => (value?.trim() ? undefined : 'Type a name, or press Ctrl-C to stop.'),
  });
  process.off('beforeExit', giveUp);
  if (isCancel(answer)) giveUp();
  return answer.trim();
}

function giveUp(): never {
  process.stderr.write(SHOW_CURSOR);
  process.exit(130);
}
