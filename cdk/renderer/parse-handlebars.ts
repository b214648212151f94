import Handlebars from 'handlebars';
import { messageOf, type Source } from '../../core/index.ts';

interface ParserPlace {
  lexer: { yylloc: { first_line: number; first_column: number } };
}

/** Handlebars' own syntax tree of `text`, which is the source or its start. */
export function parseHandlebars(source: Source, text: string): hbs.AST.Program {
  try {
    return Handlebars.parse(text);
  } catch (error) {
    const { lineNumber, column } = error as Handlebars.Exception;
    // A parse error carries no place, but the lexer still knows it.
    const { first_line, first_column } = (Handlebars as unknown as { Parser: ParserPlace }).Parser.lexer.yylloc;
    const offset = source.offsetOf(lineNumber ?? first_line, (column ?? first_column) + 1);
    const message = messageOf(error);
    const [, opened, closed] = /^(\S+) doesn't match (\S+)/.exec(message) ?? [];
    if (opened)
      throw source.fault(offset, `{{#${opened}}} is closed by {{/${closed}}}.`, `Close it with {{/${opened}}}.`);
    if (/got 'EOF'/.test(message)) {
      throw source.fault(text.length, 'The template ends inside a block or a {{.', 'Add the missing {{/...}} or }}.');
    }
    throw source.fault(offset, 'This is not valid Handlebars.', 'Check the braces, brackets and quotes here.');
  }
}
