import { posix } from 'node:path';
import JSON5 from 'json5';
import {
  fault,
  findIn,
  type Location,
  messageOf,
  type Position,
  type Report,
  type Resource,
  type Root,
  Source,
} from '../../../core/index.ts';
import { memberOf } from './json.ts';
import { type Outline, outlineOf } from './outline.ts';

/** A value in a token file, with its place. */
export class Node {
  readonly file: TokenFile;
  readonly value: unknown;
  readonly #outline: Outline;

  constructor(file: TokenFile, value: unknown, outline: Outline) {
    this.file = file;
    this.value = value;
    this.#outline = outline;
  }

  /** A member that is missing has no value, and the place of its parent. */
  get(...steps: string[]): Node {
    let [value, outline] = [this.value, this.#outline];
    for (const step of steps) {
      value = memberOf(value, step);
      outline = outline.members?.get(step) ?? { offset: outline.offset };
    }
    return new Node(this.file, value, outline);
  }

  /** An object's members or an array's items, in the order of the text. */
  members(): [name: string, node: Node][] {
    return Array.from(this.#outline.members?.keys() ?? [], (name) => [name, this.get(name)]);
  }

  get position(): Position {
    return { source: this.file.source, offset: this.#outline.offset };
  }

  get location(): Location {
    return this.file.source.locate(this.#outline.offset);
  }

  fault(message: string, cure: string): Error {
    return fault(message, cure, this.location);
  }
}

/** A JSON or JSON5 file. */
class TokenFile {
  readonly resource: Resource;
  readonly source: Source;
  readonly top: Node;

  constructor(resource: Resource, report: Report) {
    this.resource = resource;
    this.source = Source.fromBytes(resource.file, resource.root.read(resource.name));
    const value = parse(this.source);
    const outline = outlineOf(this.source, (key, offset) => {
      const message = `"${key}" stands twice in one object, and only the last counts.`;
      report.warn(message, 'Remove one, or join the two.', this.source.locate(offset));
    });
    this.top = new Node(this, value, outline);
  }

  /** The name in the root of what this file calls `path`. It starts with `../` when that is outside. */
  nameOf(path: string): string {
    return posix.join(posix.dirname(this.resource.name), path.replaceAll('\\', '/'));
  }
}

function parse(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch {
    // As in Style Dictionary, any file may be JSON5. Its parser is much slower, so it comes second.
    try {
      return JSON5.parse(source.text);
    } catch (error) {
      const [, cause, line, column] = /^JSON5: (.*) at (\d+):(\d+)$/s.exec(messageOf(error)) ?? [];
      const offset = source.offsetOf(Number(line ?? 1), Math.max(Number(column ?? 1), 1));
      const cure = 'Check the commas, quotes and brackets here and just before.';
      throw source.fault(offset, `This is not valid JSON or JSON5: ${cause ?? 'syntax error'}.`, cure);
    }
  }
}

/** The files of one token source, each read once. */
export class TokenFiles {
  readonly root: Root;
  readonly report: Report;
  /** The name of each file that was asked for and exists, even if it could not be read. */
  readonly names = new Set<string>();
  readonly #read = new Map<string, TokenFile>();

  constructor(root: Root, report: Report) {
    this.root = root;
    this.report = report;
  }

  open(name: string, namedAt?: Node): TokenFile {
    const resource = findIn(this.root, name);
    if (!resource) throw fault(`There is no ${this.root.pathOf(name)}.`, 'Correct the name.', namedAt?.location);
    this.names.add(resource.name);
    const file = this.#read.get(resource.name) ?? new TokenFile(resource, this.report);
    this.#read.set(resource.name, file);
    return file;
  }

  /** The names of these files, and of those that a `$ref` inside a value will open later. */
  claimed(): string[] {
    const later = [...this.#read.values()].flatMap((file) =>
      Array.from(file.source.text.matchAll(/\$ref["']?\s*:\s*["']([^"'#]+)/g), ([, path = '']) => file.nameOf(path)),
    );
    return [...this.names, ...later];
  }

  /** The file that a `$ref` at `from` names. */
  beside(from: Node, path: string): TokenFile {
    if (!path) return from.file;
    const name = from.file.nameOf(path);
    if (/^(?:[a-z][\w+.-]*:|[/\\])/i.test(path) || name.startsWith('../')) {
      const cure =
        'Copy it there, or let "skin import" copy the resolver with all that it names. Nothing is downloaded.';
      throw from.fault(`${path} is outside ${this.root.pathOf('')}.`, cure);
    }
    return this.open(name, from);
  }
}
