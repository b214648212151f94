import valueParser from 'postcss-value-parser';
import type { Position } from '../../../core/index.ts';
import { literalCss } from '../literal-css.ts';
import type { ReaderContext } from '../reader.ts';
import type { Template, TemplateNode } from '../template.ts';

/** Sass carries a hole as `calc(NAME)`: it passes that through unchanged, and refuses to compute with it. */
const HOLE = /calc\(skinsmith-hole-(\d+)-\)|skinsmith-hole-(\d+)-/g;
/** Where a hole stands inside any other function, Sass has passed on a call that it was meant to evaluate. */
const TAKES_ANY_VALUE =
  /^(?:|calc|min|max|minmax|clamp|var|env|url|repeat|color-mix|light-dark|drop-shadow|blur|inset|image-set|(?:translate|scale|rotate|skew)\w*|[\w-]*gradient)$/i;
/** What Sass cannot divide, it writes with the slash glued on. */
const DIVIDED = /skinsmith-hole-\d+-\)\/(?:[\d.-]|calc\()|[\w%)]\/calc\(skinsmith-hole-/;
const TAKES_SLASH = /^ *(?:font|grid[\w-]*|aspect-ratio):.*/gm;

/** The holes that one Sass run has put into its output. */
export class Holes {
  readonly #nodes: TemplateNode[] = [];
  readonly #context: ReaderContext;

  constructor(context: ReaderContext) {
    this.#context = context;
  }

  /** The name to give Sass for a node. */
  add(node: TemplateNode): string {
    return `skinsmith-hole-${this.#nodes.push(node) - 1}-`;
  }

  /** Text from Sass, with the nodes back in their places. */
  template(css: string, at: Position): Template {
    const template: Template = [];
    let done = 0;
    for (const { 0: whole, 1: wrapped, 2: bare, index } of css.matchAll(HOLE)) {
      const node = this.#nodes[Number(wrapped ?? bare)];
      template.push(...literalCss(css.slice(done, index), at, this.#context), ...(node ? [relocated(node, at)] : []));
      done = index + whole.length;
    }
    return [...template, ...literalCss(css.slice(done), at, this.#context)];
  }
}

/** Sass does not tell a function where it was called, so a hole takes the place of the declaration that it ends up in. */
function relocated(node: TemplateNode, at: Position): TemplateNode {
  if (node.kind === 'hole') return { ...node, at };
  if (node.kind !== 'image') return node;
  const attributes = [...node.attributes].map(([name, { value }]) => {
    return [name, { value: value.map((inner) => relocated(inner, at)), at }] as const;
  });
  return { ...node, attributes: new Map(attributes), at };
}

/** Whether the holes in this text are all where any value may stand. */
export function holesAreUntouched(css: string): boolean {
  const isFine = (nodes: valueParser.Node[], isAllowed: boolean): boolean =>
    nodes.every((node) => {
      if (node.type === 'function') return isFine(node.nodes, isAllowed && TAKES_ANY_VALUE.test(node.value));
      return isAllowed || !node.value.includes('skinsmith-hole-');
    });
  if (/(?<![\w-])-calc\(skinsmith-hole-/.test(css) || DIVIDED.test(css.replace(TAKES_SLASH, ''))) return false;
  return css.split('\n').every((line) => !line.includes('skinsmith-hole-') || isFine(valueParser(line).nodes, true));
}

/** Whether a real value could give other text than a filled hole: Sass divides numbers, quotes strings, and we copy files. */
export function holesMayDiffer(css: string): boolean {
  if (DIVIDED.test(css)) return true;
  const isQuoted = (node: valueParser.Node): boolean => {
    if (node.type === 'function' && !/^url$/i.test(node.value)) return node.nodes.some(isQuoted);
    return node.type !== 'word' && /skinsmith-hole-\d+-\)/.test(valueParser.stringify(node));
  };
  return css
    .split('\n')
    .some((line) => line.includes('calc(skinsmith-hole-') && valueParser(line).nodes.some(isQuoted));
}
