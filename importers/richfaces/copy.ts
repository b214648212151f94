import { type Diagnostic, decodeText, Source } from '../../core/index.ts';

/** Starts each comment that an import adds, so that a search finds them all. */
export const MARK = 'skin import:';

export type Note = Pick<Diagnostic, 'message' | 'cure'>;

export interface Edit {
  start: number;
  end: number;
  text: string;
  /** What the user is told of it. */
  note?: Note;
}

const DECLARED_ENCODING = /^(\s*(?:<\?xml[^>]*?\sencoding\s*=\s*|@charset\s+)["'])([\w.:-]+)/;

/** A file of the new project: the bytes that it came with, until it is edited. */
export class Copy {
  readonly file: string;
  bytes: Uint8Array;
  #source: Source | undefined;
  #edits: Edit[] = [];
  #notes: { note: Note; offset: number }[] = [];

  constructor(file: string, bytes: Uint8Array) {
    this.file = file;
    this.bytes = bytes;
  }

  get source(): Source {
    this.#source ??= Source.fromBytes(this.file, this.bytes);
    return this.#source;
  }

  /** The notes, at their places in the text as it is now. */
  get notes(): Diagnostic[] {
    return this.#notes
      .toSorted((a, b) => a.offset - b.offset)
      .map(({ note, offset }) => ({ severity: 'warning', ...note, location: this.source.locate(offset) }));
  }

  /** Edits wait for {@link commit}, so that offsets hold until then. One that overlaps an earlier one is dropped. */
  edit(edit: Edit): void {
    if (!this.#edits.some(({ start, end }) => start < edit.end && edit.start < end)) this.#edits.push(edit);
  }

  note(offset: number, note: Note): void {
    this.#notes.push({ note, offset });
  }

  /** Applies the edits. The file becomes UTF-8, and keeps its line ends. */
  commit(): void {
    if (!this.#edits.length) return;
    let { text } = this.source;
    const [, before, encoding] = DECLARED_ENCODING.exec(text) ?? [];
    if (before && encoding && !/^utf-8$/i.test(encoding)) {
      this.edit({ start: before.length, end: before.length + encoding.length, text: 'UTF-8' });
    }
    for (const { start, end, text: replacement, note } of this.#edits.sort((a, b) => a.start - b.start).reverse()) {
      text = text.slice(0, start) + replacement + text.slice(end);
      for (const placed of this.#notes) {
        if (placed.offset >= end) placed.offset += replacement.length - (end - start);
        else placed.offset = Math.min(placed.offset, start);
      }
      if (note) this.note(start, note);
    }
    const lineEnd = decodeText(this.bytes).text.includes('\r\n') ? '\r\n' : '\n';
    this.bytes = Buffer.from(text.replaceAll('\n', lineEnd));
    this.#source = undefined;
    this.#edits = [];
  }
}
