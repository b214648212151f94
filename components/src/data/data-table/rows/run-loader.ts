import type { Query, Row } from '../model.ts';
import { askLoader, filtersOf, type Loader } from './page-loader.ts';

/** A run that has scrolled by within this time is never asked for. */
const SCROLL_DELAY_MS = 40;

interface Outcomes {
  loaded(total: number): void;
  failed(error: unknown): void;
}

/** Loads the rows of one query in runs of one size, as they come into view. To the loader, each run is a page. */
export class RunLoader {
  /** By the rank of the first row. */
  readonly runs = new Map<number, Row[]>();
  hasFailed = false;
  readonly #outcomes: Outcomes;
  readonly #running = new Map<number, AbortController>();
  #asked: { query: Query; size: number } | undefined;
  #delay = 0;

  constructor(outcomes: Outcomes) {
    this.#outcomes = outcomes;
  }

  get isLoading(): boolean {
    return this.#running.size > 0;
  }

  /** Says what is loaded from now on. Gives whether that is news. */
  aim(query: Query, size: number, filterDelay: number): boolean {
    const last = this.#asked;
    if (JSON.stringify({ query, size }) === JSON.stringify(last)) return false;
    this.reset();
    this.#asked = { query, size };
    this.#delay = last && filtersOf(query) !== filtersOf(last.query) ? filterDelay : 0;
    return true;
  }

  /** Loads the runs that have these ranks, and gives up any other. */
  want(loader: Loader, ranks: number[]): void {
    const asked = this.#asked;
    if (!asked || this.hasFailed) return;
    const starts = new Set(ranks.map((rank) => rank - (rank % asked.size)));
    for (const [start, running] of this.#running) {
      if (starts.has(start)) continue;
      running.abort();
      this.#running.delete(start);
    }
    for (const start of starts) {
      if (!this.runs.has(start) && !this.#running.has(start)) void this.#load(loader, asked, start);
    }
  }

  /** Gives up what is under way. */
  stop(): void {
    for (const running of this.#running.values()) running.abort();
    this.#running.clear();
  }

  reset(): void {
    this.stop();
    this.runs.clear();
    this.hasFailed = false;
    this.#asked = undefined;
  }

  async #load(loader: Loader, { query, size }: { query: Query; size: number }, start: number): Promise<void> {
    const running = new AbortController();
    this.#running.set(start, running);
    try {
      const request = { page: start / size + 1, pageSize: size, ...query };
      const page = await askLoader(loader, request, this.runs.size ? SCROLL_DELAY_MS : this.#delay, running.signal);
      if (!page || running.signal.aborted) return;
      const due = Math.min(size, page.total - start);
      if (page.rows.length < due) {
        const fault = `The loader of a data table gave ${page.rows.length} rows where ${due} were due.`;
        throw new TypeError(`${fault} Set client-rows to what it can give.`);
      }
      this.#running.delete(start);
      this.runs.set(start, page.rows);
      this.#outcomes.loaded(page.total);
    } catch (error) {
      if (running.signal.aborted) return;
      this.stop();
      this.hasFailed = true;
      this.#outcomes.failed(error);
    }
  }
}
