/** A place in a user's file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** The line itself. */
  lineText: string;
  /** In a table: `row 5, column C (seedColor)`. */
  cell?: string;
}

/** Something wrong with the input: where it is, its cause, and what to do. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  cure: string;
  /** Absent when the cause is in no file, such as a name given on the command line. */
  location?: Location;
  /** For the kinds of fault that a program can act on, without reading the message. */
  about?: { kind: 'missing-file' | 'unknown-parameter' | 'application-object'; name: string };
}

/**
 * Faults in the input. Carries everything a run found, warnings included. Commands exit with 1.
 *
 * @example
 * ```ts
 * import { buildSkins, InputError } from 'skinsmith';
 *
 * try {
 *   await buildSkins('acme');
 * } catch (error) {
 *   if (!(error instanceof InputError)) throw error;
 *   for (const { location, message, cure } of error.diagnostics) console.error(location?.line, message, cure);
 * }
 * ```
 */
export class InputError extends Error {
  override name = 'InputError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(summarise).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/**
 * A wrong call, such as an option with an impossible value. Commands exit with 2.
 *
 * @example
 * ```ts
 * import { deriveSkin, UsageError } from 'skinsmith';
 *
 * try {
 *   deriveSkin('not a colour');
 * } catch (error) {
 *   if (error instanceof UsageError) console.error(error.message);
 * }
 * ```
 */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** One fault, ready to throw. */
export function fault(message: string, cure: string, location?: Location, about?: Diagnostic['about']): InputError {
  return new InputError([{ severity: 'error', message, cure, ...(location && { location }), ...(about && { about }) }]);
}

/** The message, led by its cell if it is about a table. */
export const fullMessage = ({ message, location }: Diagnostic): string =>
  location?.cell ? `In ${location.cell}: ${message}` : message;

export function summarise(diagnostic: Diagnostic): string {
  const { severity, cure, location } = diagnostic;
  const place = location ? `${location.file}:${location.line}:${location.column}: ` : '';
  return `${place}${severity}: ${fullMessage(diagnostic)} ${cure}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
