import { Root } from 'postcss';
import valueParser from 'postcss-value-parser';
import { liveText, type Piece } from '../render/piece.ts';
import { limitReach, type Reach } from './reach.ts';
import { readPieces } from './read-pieces.ts';
import { dropEmptyRules, layOut, takePreamble } from './tidy.ts';

const PLACEHOLDER = /__value_(\d+)__/g;
const KEPT_OUTLINES = 64;

/** A sheet's text, apart from the statements that must lead the file. */
export interface SheetText {
  preamble: string;
  body: string;
}

/** What a sheet is for every skin that fills the same holes: CSS with a numbered placeholder for each value. */
interface Outline {
  /** The values that stand alone in a declaration, where `var()` works. */
  standAlone: Set<number>;
  /** The finished text, split at placeholders. Absent if a value is part of a selector or the like. */
  split?: { preamble: string; body: string[] };
}

/** Parses a sheet once for all the skins that give it the same structure, and then only joins strings. */
export class Outlines {
  readonly #minify: boolean;
  readonly #known = new Map<string, Outline>();

  constructor(minify: boolean) {
    this.#minify = minify;
  }

  /** The well-formed text of a filled sheet. */
  text(pieces: readonly Piece[], reach: Reach | undefined): SheetText {
    const { split, standAlone } = this.#outline(pieces, reach);
    if (!split) return this.#stringify(readPieces(this.settle(pieces, reach)), reach);
    let body = '';
    for (let index = 0; index < split.body.length; index += 2) {
      const number = Number(split.body[index + 1]);
      const piece = pieces[number];
      body += split.body[index] + (piece ? (standAlone.has(number) ? liveText(piece) : piece.text) : '');
    }
    return { preamble: split.preamble, body };
  }

  /** The pieces with a variable in each place that can take one. */
  settle(pieces: readonly Piece[], reach: Reach | undefined): readonly Piece[] {
    if (!pieces.some(({ variable, live }) => variable || live)) return pieces;
    const { standAlone } = this.#outline(pieces, reach);
    return pieces.map((piece, index) => (standAlone.has(index) ? { ...piece, text: liveText(piece) } : piece));
  }

  #outline(pieces: readonly Piece[], reach: Reach | undefined): Outline {
    let key = reach ?? '';
    for (let index = 0; index < pieces.length; index++) key += outlineText(pieces[index] as Piece, index);
    const outline = this.#known.get(key) ?? this.#draw(pieces, reach);
    // Set anew, so that the map's order is that of last use.
    this.#known.delete(key);
    this.#known.set(key, outline);
    if (this.#known.size > KEPT_OUTLINES) this.#known.delete(this.#known.keys().next().value ?? '');
    return outline;
  }

  #draw(pieces: readonly Piece[], reach: Reach | undefined): Outline {
    const root = readPieces(pieces.map((piece, index) => ({ ...piece, text: outlineText(piece, index) })));
    const standAlone = new Set<number>();
    let inDeclarations = 0;
    root.walkDecls(({ value, parent }) => {
      const count = value.match(PLACEHOLDER)?.length ?? 0;
      inDeclarations += count;
      const isDescriptor = parent?.type === 'atrule' && /^(?:font-face|counter-style|property)$/i.test(parent.name);
      if (count && !isDescriptor) for (const number of loneValues(value)) standAlone.add(number);
    });
    if (inDeclarations !== pieces.filter(isPlaceheld).length) return { standAlone };
    const { preamble, body } = this.#stringify(root, reach);
    return { standAlone, split: { preamble, body: body.split(PLACEHOLDER) } };
  }

  #stringify(root: Root, reach: Reach | undefined): SheetText {
    const preamble = new Root().append(prepare(root, reach));
    layOut(preamble, this.#minify);
    layOut(root, this.#minify);
    // A statement that ends a minified tree gets no semicolon, but more will follow it.
    preamble.raws.semicolon = root.raws.semicolon = true;
    return { preamble: preamble.toString(), body: root.toString() };
  }
}

/** Readies a sheet to be joined with others, and gives the statements taken from its start. */
export function prepare(root: Root, reach: Reach | undefined): ReturnType<typeof takePreamble> {
  const preamble = takePreamble(root);
  if (reach) limitReach(root, reach);
  dropEmptyRules(root);
  return preamble;
}

const isPlaceheld = ({ isValue, text, variable }: Piece): boolean => Boolean(isValue && (text || variable));

const outlineText = (piece: Piece, index: number): string => (isPlaceheld(piece) ? `__value_${index}__` : piece.text);

function loneValues(value: string): number[] {
  const numbers: number[] = [];
  valueParser(value).walk((node) => {
    const number = node.type === 'word' && /^__value_(\d+)__$/.exec(node.value)?.[1];
    if (number) numbers.push(Number(number));
    return !(node.type === 'function' && /^url$/i.test(node.value));
  });
  return numbers;
}
