import { readFileSync, statSync } from 'node:fs';
import { fault, type InputError, type Location } from '../diagnostics/diagnostic.ts';
import { LIMITS, megabytes } from '../diagnostics/limits.ts';
import { describeSystemError } from '../diagnostics/system-error.ts';
import { readableText } from './decode-text.ts';

/** The text of a user's file, with `\n` line ends, and the means to point into it. */
export class Source {
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text.replace(/\r\n?/g, '\n');
  }

  static fromBytes(file: string, bytes: Uint8Array): Source {
    const source = new Source(file, readableText(bytes));
    const binaryAt = source.text.indexOf('\0');
    if (binaryAt >= 0) throw source.fault(binaryAt, 'This is not a text file.', 'Save it as UTF-8 text.');
    return source;
  }

  static read(file: string): Source {
    return Source.fromBytes(file, readBytes(file));
  }

  locate(offset: number): Location {
    const starts = this.#starts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const start = starts[low] ?? 0;
    const end = (starts[low + 1] ?? this.text.length + 1) - 1;
    return { file: this.file, line: low + 1, column: offset - start + 1, lineText: this.text.slice(start, end) };
  }

  /** The offset of a line and column that count from 1. */
  offsetOf(line: number, column: number): number {
    return Math.min((this.#starts()[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  fault(offset: number, message: string, cure: string): InputError {
    return fault(message, cure, this.locate(offset));
  }

  #starts(): number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)];
    return this.#lineStarts;
  }
}

/** A place in a source, cheap to keep: the line and column are worked out only for a message. */
export interface Position {
  source: Source;
  offset: number;
}

export function locate(position: Position | undefined): Location | undefined {
  return position?.source.locate(position.offset);
}

export function tooLarge(file: string, limit: number): InputError {
  return fault(`${file} is larger than ${megabytes(limit)}.`, 'Check that this is the right file, or split it up.');
}

/** @internal A Buffer in the declarations would make them need @types/node. */
export function readBytes(file: string, limit: number = LIMITS.file): Buffer {
  try {
    if (statSync(file).size > limit) throw tooLarge(file, limit);
    return readFileSync(file);
  } catch (error) {
    throw describeSystemError(error, file) ?? error;
  }
}
