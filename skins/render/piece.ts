import type { Position } from '../../core/index.ts';

/** A run of a filled sheet's text. */
export interface Piece {
  text: string;
  at?: Position | undefined;
  /** Whether it came from the skin. Skins whose pieces differ only in such values give CSS of the same structure. */
  isValue?: boolean;
  /** The parameter that it is the value of. */
  parameter?: string;
  /** In variables mode, the custom property that can take its place. */
  variable?: string | undefined;
  /** In variables mode, CSS that computes the same from custom properties. */
  live?: string | undefined;
}

export function joinPieces(pieces: readonly Piece[]): string {
  let text = '';
  for (const piece of pieces) text += piece.text;
  return text;
}

/** The piece as a variable with its text as the fallback, where it can be one. */
export function liveText({ text, variable, live }: Piece): string {
  if (!variable) return live ?? text;
  const fallback = text.replace(/(?<!\s)\s*!\s*important$/i, '');
  return fallback ? `var(${variable}, ${fallback})` : `var(${variable})`;
}
