import { fillIn } from '../../shared/fill-in.ts';
import { fold } from '../../shared/fold.ts';
import type { OptionInput } from '../common/options.ts';
import type { SuggestionLoader } from './suggestions.ts';

/** Asks a URL for a JSON list. The text fills `{query}`, or else is added as the parameter `q`. */
export const urlLoader =
  (pattern: string): SuggestionLoader =>
  async ({ query, limit }, signal) => {
    // A lone surrogate, which `encodeURIComponent` would refuse, is replaced.
    const encoded = new URLSearchParams({ q: query }).toString().slice(2).replaceAll('+', '%20');
    const url = new URL(fillIn(pattern, { query: encoded, limit }), document.baseURI);
    if (!pattern.includes('{query}')) url.searchParams.set('q', query);
    const reply = await fetch(url, { signal, headers: { accept: 'application/json' } });
    if (!reply.ok)
      throw Object.assign(new Error(`${url} answered with status ${reply.status}`), { status: reply.status });
    const options: unknown = await reply.json();
    const isOption = (one: unknown): boolean =>
      /^(?:string|number)$/.test(typeof ((one as { value?: unknown } | null)?.value ?? one));
    if (Array.isArray(options) && options.every(isOption)) return options;
    throw new TypeError(`${url} must answer with a JSON list of strings, or of objects that have a "value".`);
  };

/** A loader's last answer, for as long as it holds every suggestion for a text. */
export class Answer {
  #kept: { query: string; options: OptionInput[] } | undefined;

  keep(query: string, options: OptionInput[]): void {
    this.#kept = { query: fold(query), options };
  }

  forget(): void {
    this.#kept = undefined;
  }

  covering(query: string): OptionInput[] | undefined {
    return this.#kept && fold(query).startsWith(this.#kept.query) ? this.#kept.options : undefined;
  }
}
