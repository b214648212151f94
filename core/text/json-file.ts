import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Location } from '../diagnostics/diagnostic.ts';
import { Source } from './source.ts';

export type JsonPath = readonly PropertyKey[];

/** A JSON file that can say where each of its values stands. */
export class JsonFile {
  readonly source: Source;
  readonly value: unknown;
  #tree: Node | undefined;

  constructor(source: Source) {
    this.source = source;
    try {
      this.value = JSON.parse(source.text);
    } catch {
      throw this.#syntaxFault();
    }
  }

  static read(file: string): JsonFile {
    return new JsonFile(Source.read(file));
  }

  /** Where the value at `path`, or its key, stands. For a missing value, the nearest parent that exists. */
  locate(path: JsonPath, part: 'key' | 'value' = 'value'): Location {
    this.#tree ??= parseTree(this.source.text);
    const steps = path.filter((step) => typeof step !== 'symbol');
    const node = this.#tree && findNodeAtLocation(this.#tree, steps);
    if (!node) return steps.length ? this.locate(steps.slice(0, -1), 'key') : this.source.locate(0);
    return this.source.locate(part === 'key' && node.parent?.type === 'property' ? node.parent.offset : node.offset);
  }

  #syntaxFault(): Error {
    const errors: ParseError[] = [];
    parseTree(this.source.text, errors, { disallowComments: true });
    const [first] = errors;
    const cause = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'syntax error';
    return this.source.fault(
      first?.offset ?? 0,
      `This is not valid JSON: ${cause.toLowerCase()}.`,
      'JSON needs double quotes, and allows no comments and no comma after the last item.',
    );
  }
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
