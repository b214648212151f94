import type { LoadedPage, PageRequest } from './model.ts';

type Loader = (request: PageRequest, signal: AbortSignal) => LoadedPage | Promise<LoadedPage>;

interface Outcomes {
  loaded(page: LoadedPage): void;
  failed(error: unknown): void;
}

const filtersOf = (request: PageRequest): string => JSON.stringify([request.filter, request.filters]);

/** Asks a loader for each new request, and hears only the answer to the last. */
export class PageLoader {
  status: 'idle' | 'loading' | 'failed' = 'idle';
  readonly #outcomes: Outcomes;
  #last: PageRequest | undefined;
  #running: AbortController | undefined;

  constructor(outcomes: Outcomes) {
    this.#outcomes = outcomes;
  }

  /** Notes that the rows for a request are already there. */
  have(request: PageRequest): void {
    this.#last = request;
  }

  load(loader: Loader, request: PageRequest, filterDelay: number): void {
    if (JSON.stringify(request) === JSON.stringify(this.#last)) return;
    const isTyping = this.#last && filtersOf(request) !== filtersOf(this.#last);
    this.reset();
    this.#last = request;
    this.status = 'loading';
    this.#running = new AbortController();
    void this.#run(loader, request, isTyping ? filterDelay : 0, this.#running.signal);
  }

  /** Gives up what is under way, and lets the same request be made again. */
  reset(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#last = undefined;
    this.status = 'idle';
  }

  async #run(loader: Loader, request: PageRequest, delay: number, signal: AbortSignal): Promise<void> {
    await (delay > 0 && new Promise((resolve) => setTimeout(resolve, delay)));
    if (signal.aborted) return;
    try {
      const page = await loader(request, signal);
      if (signal.aborted) return;
      if (!Array.isArray(page?.rows) || !Number.isFinite(page.total)) {
        throw new TypeError('The loader of a data table gave no page. Return { rows: [...], total: NUMBER }.');
      }
      this.status = 'idle';
      this.#outcomes.loaded(page);
    } catch (error) {
      if (signal.aborted) return;
      this.status = 'failed';
      this.#outcomes.failed(error);
    }
  }
}
