import type { Source } from '../../core/index.ts';

type Content = hbs.AST.ContentStatement;

export function offsetOf(source: Source, { loc }: hbs.AST.Node): number {
  return source.offsetOf(loc.start.line, loc.start.column + 1);
}

/** Reads through the statements of one Handlebars block: text a piece at a time, the others whole. */
export class Cursor {
  readonly #source: Source;
  readonly #statements: hbs.AST.Statement[];
  #index = 0;
  #column = 0;

  constructor(source: Source, { body }: hbs.AST.Program) {
    this.#source = source;
    this.#statements = [];
    for (const statement of body) {
      const previous = this.#statements.at(-1);
      if (statement.type === 'CommentStatement' || (isContent(statement) && !statement.value)) continue;
      // Text on both sides of a comment is one text in the output, so it must be read as one.
      if (isContent(statement) && isContent(previous)) {
        this.#joints.set(previous, [
          ...(this.#joints.get(previous) ?? []),
          [previous.value.length, this.#start(statement)],
        ]);
        previous.value += statement.value;
      } else {
        this.#statements.push(statement);
        if (isContent(statement)) this.#joints.set(statement, [[0, this.#start(statement)]]);
      }
    }
  }

  /** For each text, where its pieces start: in the text, and in the source. */
  readonly #joints = new Map<hbs.AST.Statement, [column: number, offset: number][]>();

  get isAtEnd(): boolean {
    return this.#index >= this.#statements.length;
  }

  /** The statement here, unless it is text. */
  get statement(): hbs.AST.Statement | undefined {
    const current = this.#statements[this.#index];
    return isContent(current) ? undefined : current;
  }

  get offset(): number {
    const current = this.#statements[this.#index];
    if (!current) return this.#source.text.length;
    const joint = this.#joints.get(current)?.findLast(([column]) => column <= this.#column);
    return joint ? joint[1] + this.#column - joint[0] : offsetOf(this.#source, current);
  }

  /** The text here, if it matches a pattern that starts with `^`. */
  peek(pattern: RegExp): string | undefined {
    const current = this.#statements[this.#index];
    return isContent(current) ? pattern.exec(current.value.slice(this.#column))?.[0] : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const text = this.peek(pattern);
    this.#column += text?.length ?? 0;
    if (text && this.#column === (this.#statements[this.#index] as Content).value.length) this.skip();
    return text;
  }

  skip(): void {
    this.#index++;
    this.#column = 0;
  }

  #start(content: Content): number {
    return offsetOf(this.#source, content) + Math.max(0, String(content.original).indexOf(content.value));
  }
}

function isContent(statement: hbs.AST.Statement | undefined): statement is Content {
  return statement?.type === 'ContentStatement';
}
