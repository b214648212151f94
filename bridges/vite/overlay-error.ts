import type { ErrorPayload } from 'vite';
import { fullMessage, type InputError, summarise } from '../../core/index.ts';

/** A build's faults as Vite shows them: the first with its place and line, then the others. */
export function overlayError({ diagnostics }: InputError): ErrorPayload['err'] {
  const [first, ...others] = diagnostics.filter(({ severity }) => severity === 'error');
  const lines = [...(first ? [fullMessage(first), first.cure] : []), ...others.map(summarise)];
  const error = { message: lines.join('\n'), stack: '', plugin: 'skinsmith' };
  if (!first?.location) return error;
  const { file, line, column, lineText } = first.location;
  const frame = `${line} | ${lineText}\n${' '.repeat(String(line).length)} | ${' '.repeat(column - 1)}^`;
  return { ...error, id: file, loc: { file, line, column }, frame };
}
