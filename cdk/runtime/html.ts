// A symbol, so that no JSON from outside can pass for trusted markup.
const MARKUP: unique symbol = Symbol.for('skinsmith.html');

/** Markup that is written as it stands. Only `unsafeHtml` makes one. */
export interface Html {
  readonly [MARKUP]: string;
}

/** Marks a string as markup that you trust. It is not escaped, so never pass it what a user wrote. */
export function unsafeHtml(markup: string): Html {
  return { [MARKUP]: markup };
}

/** The markup of an `Html`, or `undefined` for any other value. */
export function markupOf(value: unknown): string | undefined {
  return (value as Html | undefined)?.[MARKUP];
}
