import { type Declaration, Root, stringify } from 'postcss';
import valueParser from 'postcss-value-parser';
import { liveText, type Piece } from '../render/piece.ts';
import { layerControls } from './layer-controls.ts';
import { type Limits, limitReach } from './reach.ts';
import { readPiecesInBatches } from './read-pieces.ts';
import { dropEmptyRules, layOut, takePreamble } from './tidy.ts';

const PLACEHOLDER = /__value_(\d+)__/g;
const KEPT_OUTLINES = 64;
const RULES_AT_ONCE = 1000;

/** A sheet's text, apart from the statements that must lead the file. */
export interface SheetText {
  preamble: string;
  body: string;
}

/** What a sheet is for every skin that fills the same holes. */
interface Outline {
  limits: Limits;
  /** The text of each piece, or `undefined` for a value. */
  shape: (string | undefined)[];
  /** The values that stand alone in a declaration, where `var()` works. */
  standAlone: Set<number>;
  /** The finished text, with the index of a piece for each value. Absent if one is in a selector or the like. */
  finished?: { preamble: string; body: (string | number)[] };
}

/** Parses a sheet once for all the skins that give it the same structure, and then only joins strings. */
export class Outlines {
  readonly #minify: boolean;
  /** The last used first. */
  readonly #known: Outline[] = [];

  constructor(minify: boolean) {
    this.#minify = minify;
  }

  /** The well-formed text of a filled sheet. */
  text(pieces: readonly Piece[], limits: Limits): SheetText {
    const { finished, standAlone } = this.#outline(pieces, limits);
    if (!finished) return this.#format(this.settle(pieces, limits), limits);
    let body = '';
    for (const item of finished.body) {
      if (typeof item === 'string') body += item;
      else body += standAlone.has(item) ? liveText(pieces[item] as Piece) : pieces[item]?.text;
    }
    return { preamble: finished.preamble, body };
  }

  /** The pieces with a variable in each place that can take one. */
  settle(pieces: readonly Piece[], limits: Limits): readonly Piece[] {
    if (!pieces.some(isLive)) return pieces;
    const { standAlone } = this.#outline(pieces, limits);
    return pieces.map((piece, index) => (standAlone.has(index) ? { ...piece, text: liveText(piece) } : piece));
  }

  #outline(pieces: readonly Piece[], limits: Limits): Outline {
    const index = this.#known.findIndex(
      ({ shape, limits: { reach, only, layersControls } }) =>
        reach === limits.reach &&
        only === limits.only &&
        layersControls === limits.layersControls &&
        shape.length === pieces.length &&
        pieces.every((piece, at) => shapeOf(piece) === shape[at]),
    );
    const [outline = this.#draw(pieces, limits)] = index < 0 ? [] : this.#known.splice(index, 1);
    this.#known.unshift(outline);
    this.#known.splice(KEPT_OUTLINES);
    return outline;
  }

  #draw(pieces: readonly Piece[], limits: Limits): Outline {
    const shape = pieces.map(shapeOf);
    const standAlone = new Set<number>();
    let misplaced = shape.filter((text) => text === undefined).length;
    const placeheld = pieces.map((piece, index) =>
      shape[index] === undefined ? { text: `__value_${index}__`, at: piece.at } : piece,
    );
    const { preamble, body } = this.#format(placeheld, limits, ({ value, parent }) => {
      const count = value.match(PLACEHOLDER)?.length ?? 0;
      misplaced -= count;
      const isDescriptor = parent?.type === 'atrule' && /^(?:font-face|counter-style|property)$/i.test(parent.name);
      if (count && !isDescriptor) for (const number of loneValues(value)) standAlone.add(number);
    });
    if (misplaced) return { limits, shape, standAlone };
    const items = body.split(PLACEHOLDER).map((item, index) => (index % 2 ? Number(item) : item));
    return { limits, shape, standAlone, finished: { preamble, body: items } };
  }

  #format(pieces: readonly Piece[], limits: Limits, inspect?: (declaration: Declaration) => void): SheetText {
    const [preambles, bodies]: [string[], string[]] = [[], []];
    for (const root of readPiecesInBatches(pieces, RULES_AT_ONCE)) {
      if (inspect) root.walkDecls(inspect);
      preambles.push(this.#stringify(new Root().append(prepare(root, limits, bodies.length > 0))));
      bodies.push(this.#stringify(root));
    }
    return { preamble: preambles.join(''), body: bodies.join('') };
  }

  #stringify(root: Root): string {
    layOut(root, this.#minify);
    // A statement that ends a minified tree gets no semicolon, but more will follow it.
    root.raws.semicolon = true;
    const chunks: string[] = [];
    stringify(root, (chunk) => chunks.push(chunk));
    return chunks.join('');
  }
}

/** Readies a sheet to be joined with others, and gives the statements taken from its start. */
export function prepare(root: Root, limits: Limits, followsRules = false): ReturnType<typeof takePreamble> {
  const preamble = takePreamble(root, followsRules);
  if (limits.layersControls) {
    // First, since an empty layer is kept.
    dropEmptyRules(root);
    layerControls(root);
  }
  if (limits.reach || limits.only) limitReach(root, limits);
  dropEmptyRules(root);
  return preamble;
}

const isLive = ({ variable, live }: Piece): boolean => Boolean(variable || live);

const shapeOf = ({ isValue, text, variable }: Piece): string | undefined =>
  isValue && (text || variable) ? undefined : text;

function loneValues(value: string): number[] {
  const numbers: number[] = [];
  valueParser(value).walk((node) => {
    const number = node.type === 'word' && /^__value_(\d+)__$/.exec(node.value)?.[1];
    if (number) numbers.push(Number(number));
    return !(node.type === 'function' && /^url$/i.test(node.value));
  });
  return numbers;
}
