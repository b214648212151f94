import { fold } from '../../shared/fold.ts';
import type { OptionInput } from '../common/options.ts';

export type SuggestionLoader = (
  request: { query: string; limit: number },
  signal: AbortSignal,
) => OptionInput[] | Promise<OptionInput[]>;

/** A label in three parts, with what the text matched in the middle. */
export function splitAtMatch(label: string, query: string): { before: string; match: string; after: string } {
  const letters = label.match(/\P{M}\p{M}*/gu) ?? [];
  const wanted = fold(query);
  const start = wanted ? letters.map(fold).join('').indexOf(wanted) : -1;
  if (start < 0) return { before: label, match: '', after: '' };
  const parts = { before: '', match: '', after: '' };
  let offset = 0;
  for (const letter of letters) {
    parts[offset < start ? 'before' : offset < start + wanted.length ? 'match' : 'after'] += letter;
    offset += fold(letter).length;
  }
  return parts;
}

/** A text as the entries that are finished, with their separators and spaces, and the one that is being typed. */
export function splitAtLastToken(text: string, tokens: string): { head: string; last: string } {
  const end = Math.max(
    0,
    ...[...tokens].map((token) => (text.includes(token) ? text.lastIndexOf(token) + token.length : 0)),
  );
  const last = text.slice(end).trimStart();
  return { head: text.slice(0, text.length - last.length), last };
}

export function entriesOf(text: string, tokens: string): string[] {
  const parts = [...tokens].reduce((found, token) => found.flatMap((part) => part.split(token)), [text]);
  return parts.map((part) => part.trim()).filter(Boolean);
}
