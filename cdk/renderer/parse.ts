import type { InputError, Source } from '../../core/index.ts';
import { Cursor } from './cursor.ts';
import { FORBIDDEN_ELEMENTS, TEXT_ELEMENTS, VOID_ELEMENTS } from './html-facts.ts';
import { parseHandlebars } from './parse-handlebars.ts';
import type * as Tree from './tree.ts';

/**
 * Reads the HTML between a template's Handlebars statements, so that the place of every value is known.
 * For that to hold on every path, whatever opens in a block must close in it.
 */
export function parseTemplate(source: Source, text: string = source.text): Tree.ContentNode[] {
  return new Parser(source).whole(new Cursor(source, parseHandlebars(source, text)), false);
}

class Parser {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  whole(cursor: Cursor, isForeign: boolean): Tree.ContentNode[] {
    const nodes = this.#content(cursor, isForeign);
    if (!cursor.isAtEnd) throw this.#strayClosingTag(cursor);
    return nodes;
  }

  #content(cursor: Cursor, isForeign: boolean): Tree.ContentNode[] {
    const nodes: Tree.ContentNode[] = [];
    while (!cursor.isAtEnd && !cursor.peek(/^<\//)) {
      const { statement, offset } = cursor;
      if (statement?.type === 'PartialStatement') {
        nodes.push({ kind: 'partial', statement: statement as Tree.PartialStatement });
        cursor.skip();
      } else if (statement) nodes.push(this.#statement(cursor, (inner) => this.whole(inner, isForeign)));
      else if (cursor.peek(/^<[a-z]/i)) nodes.push(this.#element(cursor, isForeign));
      else {
        const text = cursor.take(/^(?:[^<]+|<(?=[^!?/a-z])|<!--(?!-?>)[\s\S]*?--!?>)/i);
        if (text === undefined) throw cursor.peek(/^<$/) ? this.#valueInTagName(offset) : this.#openComment(offset);
        nodes.push({ kind: 'text', text });
      }
    }
    return nodes;
  }

  #statement<Child>(cursor: Cursor, read: (inner: Cursor) => Child[]): Tree.MustacheNode | Tree.BlockNode<Child> {
    const { statement, offset } = cursor;
    cursor.skip();
    if (statement?.type === 'MustacheStatement')
      return { kind: 'mustache', statement: statement as Tree.MustacheStatement };
    if (statement?.type !== 'BlockStatement') throw this.#unsupported(offset, statement?.type);
    const block = statement as Tree.BlockStatement;
    return {
      kind: 'block',
      statement: block,
      body: block.program ? read(new Cursor(this.#source, block.program)) : [],
      ...(block.inverse && { otherwise: read(new Cursor(this.#source, block.inverse)) }),
    };
  }

  #element(cursor: Cursor, isInForeign: boolean): Tree.ElementNode {
    const { offset } = cursor;
    const name = cursor.take(/^<[^\s/>]+/)?.slice(1) ?? '';
    const lowerName = name.toLowerCase();
    const instead = FORBIDDEN_ELEMENTS.get(lowerName);
    if (instead) throw this.#source.fault(offset, `A renderer cannot have a <${name}>.`, instead);
    const tag = this.#tag(cursor);
    if (!startsWithSpace(tag)) throw this.#valueInTagName(offset);
    const tagEnd = cursor.take(/^\/?>/);
    if (!tagEnd)
      throw this.#source.fault(offset, `The tag <${name} has no ">".`, 'End it in the block where it starts.');

    const isForeign = isInForeign || lowerName === 'svg' || lowerName === 'math';
    const element: Tree.ElementNode = { kind: 'element', name, offset, tag, tagEnd, children: [], closingTag: '' };
    if (VOID_ELEMENTS.has(lowerName) || (isForeign && tagEnd === '/>')) return element;
    if (tagEnd === '/>')
      throw this.#source.fault(offset, `HTML does not close <${name}/>.`, `Write <${name}></${name}>.`);
    const children = TEXT_ELEMENTS.has(lowerName)
      ? this.#value(cursor, /^(?:[^<]|<(?!\/textarea|$))+/i, isForeign)
      : this.#content(cursor, isForeign && lowerName !== 'foreignobject');
    if (cursor.peek(/^<\/[^\s>]*/)?.toLowerCase() !== `</${lowerName}`) throw this.#unclosed(element);
    const closingTag = cursor.take(/^<\/[^\s>]*\s*>/);
    if (!closingTag) throw this.#unclosed(element);
    return { ...element, children, closingTag };
  }

  #tag(cursor: Cursor): Tree.TagNode[] {
    const nodes: Tree.TagNode[] = [];
    while (!cursor.isAtEnd && !cursor.peek(/^\/?>/)) {
      const space = cursor.take(/^\s+/);
      if (space) nodes.push({ kind: 'text', text: space });
      else if (!cursor.statement) nodes.push(this.#attribute(cursor));
      else nodes.push(this.#statement(cursor, (inner) => this.#toEnd(inner, this.#tag(inner), 'the tag')));
    }
    return nodes;
  }

  #attribute(cursor: Cursor): Tree.AttributeNode {
    const { offset } = cursor;
    const name = cursor.take(/^[a-z_][\w:.-]*(?=[\s=/>]|$)/i);
    if (!name)
      throw this.#source.fault(offset, 'This is not an attribute.', 'Check the quotes, and the ">" of the tag.');
    const equals = cursor.take(/^\s*=\s*/) ?? '';
    const quote = (equals && cursor.take(/^["']/)) || '';
    const text = quote ? new RegExp(`^[^${quote}]+`) : /^(?:[^\s>"'/]|\/(?!>))+/;
    const value = equals ? this.#value(cursor, text) : [];
    if (quote ? !cursor.take(new RegExp(`^${quote}`)) : equals && !value.length) {
      throw this.#source.fault(
        offset,
        `The value of "${name}" does not end.`,
        'Close it in the block where it starts.',
      );
    }
    return { kind: 'attribute', name, offset, equals, quote, value };
  }

  /** `isMarkup` is for a text element in SVG, where `<` starts a tag after all. */
  #value(cursor: Cursor, pattern: RegExp, isMarkup = false): Tree.ValueNode[] {
    const nodes: Tree.ValueNode[] = [];
    for (;;) {
      const text = cursor.take(isMarkup ? /^[^<]+/ : pattern);
      if (text) nodes.push({ kind: 'text', text });
      else if (!cursor.statement) return nodes;
      else
        nodes.push(
          this.#statement(cursor, (inner) => this.#toEnd(inner, this.#value(inner, pattern, isMarkup), 'the value')),
        );
    }
  }

  #toEnd<Nodes>(cursor: Cursor, nodes: Nodes, what: string): Nodes {
    if (cursor.isAtEnd) return nodes;
    throw this.#source.fault(cursor.offset, `This ends ${what} inside a block.`, 'Close the block first.');
  }

  #unclosed({ name, offset }: Tree.ElementNode): InputError {
    return this.#source.fault(offset, `<${name}> is not closed.`, `Add </${name}>, in the block where it opens.`);
  }

  #strayClosingTag(cursor: Cursor): InputError {
    const cure = 'An element must open and close in the same block.';
    return this.#source.fault(cursor.offset, `${cursor.peek(/^<\/[^\s>]*/)}> closes nothing.`, cure);
  }

  #valueInTagName(offset: number): InputError {
    const cure = 'Choose between whole elements with {{#if}}. For a "<" in text, write &lt;.';
    return this.#source.fault(offset, 'A tag name cannot hold a value.', cure);
  }

  #openComment(offset: number): InputError {
    return this.#source.fault(offset, 'An HTML comment must end, and cannot hold a value.', 'Use {{!-- ... --}}.');
  }

  #unsupported(offset: number, type: string | undefined): InputError {
    return type === 'PartialStatement'
      ? this.#source.fault(offset, 'A partial can stand only between tags.', 'Use a computed value here.')
      : this.#source.fault(offset, 'Partial blocks and decorators are not supported.', 'Use {{> name}} or a slot.');
  }
}

/** Whether nothing in a tag can run on from its name. */
function startsWithSpace([first, ...rest]: Tree.TagNode[]): boolean {
  if (first?.kind !== 'block') return !first || first.kind === 'text';
  return [first.body, first.otherwise ?? []].every((branch) => startsWithSpace([...branch, ...rest]));
}
