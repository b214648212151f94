import { UsageError } from '../core/diagnostic.ts';

/** Asks for a missing argument on a terminal. Anywhere else, its absence is a wrong call. */
export async function askFor(argument: string, question: string): Promise<string> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) throw new UsageError(`Missing the argument ${argument}.`);
  const { isCancel, text } = await import('@clack/prompts');
  const answer = await text({
    message: question,
    output: process.stderr,
    validate: (value) => (value?.trim() ? undefined : 'Type a name, or press Ctrl-C to stop.'),
  });
  if (isCancel(answer)) process.exit(130);
  return answer.trim();
}
