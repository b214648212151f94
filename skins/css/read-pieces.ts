import { basename } from 'node:path';
import { type ChildNode, Input, type Node, type Root } from 'postcss';
import { fault, LIMITS, type Location, locate, type Position, ResourceSource, type Source } from '../../core/index.ts';
import { joinPieces, type Piece } from '../render/piece.ts';
import { parseCss } from './parse-css.ts';

const inputs = new WeakMap<Source, Input>();
const sources = new WeakMap<Input, Source>();

/** A filled sheet as a tree. With `withSources`, each node knows the line of the sheet or skin that it came from. */
export function readPieces(pieces: readonly Piece[], withSources = false): Root {
  const [root] = readPiecesInBatches(pieces, Number.POSITIVE_INFINITY, withSources);
  return root as Root;
}

export function readPiecesInBatches(pieces: readonly Piece[], batchSize: number, withSources = false): Iterable<Root> {
  let end = 0;
  const ends = pieces.map(({ text }) => {
    end += text.length;
    return end;
  });
  const originOf = (offset: number): Position | undefined => {
    const index = firstAbove(ends, offset);
    const { at, text = '', isValue } = pieces[index] ?? {};
    const start = (ends[index] ?? 0) - text.length;
    // Text that the reader made up, such as the indent before a declaration, is not in the source.
    const isAsTyped = at && !isValue && at.source.text.startsWith(text.slice(0, 20), at.offset);
    return isAsTyped ? { source: at.source, offset: at.offset + offset - start } : at;
  };
  const message = `CSS blocks are nested more than ${LIMITS.nesting} deep.`;
  return parseCss(
    joinPieces(pieces),
    {
      tooDeep: (offset) => fault(message, 'Look for braces that are never closed.', locate(originOf(offset))),
      ...(withSources && { onNode: (node, offset) => setSource(node, originOf(offset)) }),
    },
    batchSize,
  );
}

/** The line that a node came from, if it was read with its sources. */
export function locateNode(node: Node | undefined): Location | undefined {
  return node?.source && sources.get(node.source.input)?.locate(node.source.start?.offset ?? 0);
}

function firstAbove(ascending: readonly number[], value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] ?? 0) > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

function setSource(node: ChildNode, at: Position | undefined): void {
  if (!at) return;
  const { source, offset } = at;
  // The name under its search root, as in a package's sources folder: a map must not give away this machine's paths.
  const from = `/sources/${source instanceof ResourceSource ? source.resource.name : basename(source.file)}`;
  const input = inputs.get(source) ?? new Input(source.text, { from, map: { prev: false } });
  inputs.set(source, input);
  sources.set(input, source);
  const { line, column } = source.locate(offset);
  node.source = { input, start: { line, column, offset }, end: { line, column, offset } };
}
