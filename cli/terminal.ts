import { styleText } from 'node:util';
import {
  type Diagnostic,
  describeSystemError,
  displayPath,
  fullMessage,
  InputError,
  type Location,
  messageOf,
  UsageError,
} from '../core/index.ts';
import { githubAnnotation } from './github-annotation.ts';
import type { Outcome } from './outcome.ts';

const EXCERPT_WIDTH = 140;

export const showsColor = (stream: NodeJS.WriteStream): boolean =>
  stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';

export function paint(style: Parameters<typeof styleText>[0], text: string, stream: NodeJS.WriteStream): string {
  return showsColor(stream) ? styleText(style, text, { validateStream: false }) : text;
}

/** A path for a command that the user may paste into a shell. */
export function quoted(path: string): string {
  return /^[\p{L}\p{N}_.:@/\\-]+$/u.test(path) ? path : `"${path}"`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function printOutcome({ data, text, notes, warnings = [], failed }: Outcome, json: boolean): void {
  if (failed) process.exitCode = 1;
  printDiagnostics(warnings);
  if (json) {
    printJson({ ok: !failed, ...data, warnings });
    return;
  }
  if (text) process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
  if (notes) process.stderr.write(`${notes}\n`);
}

/** Prints why a run failed, and gives its exit code. */
export function printFailure(error: unknown, json: boolean, command?: string): number {
  const diagnostics = diagnose(error, command);
  printDiagnostics(diagnostics);
  if (json)
    printJson({ ok: false, diagnostics, warnings: diagnostics.filter(({ severity }) => severity === 'warning') });
  return error instanceof UsageError ? 2 : 1;
}

function diagnose(error: unknown, command: string | undefined): readonly Diagnostic[] {
  const known = error instanceof InputError ? error : describeSystemError(error);
  if (known) return known.diagnostics;
  if (error instanceof UsageError) {
    return [{ severity: 'error', message: error.message, cure: `See "${command ?? 'skinsmith'} --help".` }];
  }
  if (process.env.SKINSMITH_DEBUG) console.error(error);
  const cure = 'This is a bug in skinsmith. Set SKINSMITH_DEBUG=1 to get the stack trace for a report.';
  return [{ severity: 'error', message: messageOf(error), cure }];
}

/** A script gets a line for each result, since a command that keeps running has many. */
function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, null, process.stdout.isTTY ? 2 : 0)}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const { severity, cure, location } = diagnostic;
    const label = paint(severity === 'error' ? 'red' : 'yellow', severity, process.stderr);
    const place = location ? `${displayPath(location.file)}:${location.line}:${location.column}: ` : '';
    const lines = [`${place}${label}: ${fullMessage(diagnostic)}`, ...(location ? excerpt(location) : []), cure];
    process.stderr.write(`${lines.join('\n  ')}\n`);
    // The runner reads both streams, and standard output is for the result.
    if (process.env.GITHUB_ACTIONS === 'true') process.stderr.write(`${githubAnnotation(diagnostic)}\n`);
  }
}

function excerpt({ line, column, lineText }: Location): string[] {
  const start = lineText.length > EXCERPT_WIDTH ? Math.max(0, column - 1 - EXCERPT_WIDTH / 2) : 0;
  // Control characters in a user's file must not reach the terminal.
  const shown = lineText.slice(start, start + EXCERPT_WIDTH).replace(/\p{Cc}/gu, ' ');
  const gutter = ' '.repeat(String(line).length);
  return [`${line} | ${shown}`, `${gutter} | ${' '.repeat(Math.max(0, column - 1 - start))}^`];
}
