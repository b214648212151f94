import { fold } from '../../shared/fold.ts';
import type { Option, OptionInput } from '../common/options.ts';

export type SuggestionLoader = (
  request: { query: string; limit: number },
  signal: AbortSignal,
) => OptionInput[] | Promise<OptionInput[]>;

/** The options that a text matches: first those that start with it. */
export function filterOptions(options: Option[], query: string, match: 'start' | 'anywhere'): Option[] {
  const wanted = fold(query);
  const first: Option[] = [];
  const later: Option[] = [];
  for (const option of options) {
    const at = fold(option.label).indexOf(wanted);
    if (at === 0) first.push(option);
    else if (at > 0 && match === 'anywhere') later.push(option);
  }
  return [...first, ...later];
}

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
