import type { LoadedPage, PageRequest, Query } from '../model.ts';

export type Loader = (request: PageRequest, signal: AbortSignal) => LoadedPage | Promise<LoadedPage>;

interface Outcomes {
  loaded(page: LoadedPage): void;
  failed(error: unknown): void;
}

/** What changes as the user types or slides. */
export const filtersOf = ({ filter, filters, ranges }: Query): string => JSON.stringify([filter, filters, ranges]);

/** Asks a loader after a delay, unless the request is given up meanwhile. Gives nothing if it was. */
export async function askLoader(
  loader: Loader,
  request: PageRequest,
  delay: number,
  signal: AbortSignal,
): Promise<LoadedPage | undefined> {
  await (delay > 0 && new Promise((resolve) => setTimeout(resolve, delay)));
  const page = signal.aborted ? undefined : await loader(request, signal);
  if (signal.aborted) return undefined;
  if (!Array.isArray(page?.rows) || !Number.isFinite(page.total)) {
    throw new TypeError('The loader of a data table gave no page. Return { rows: [...], total: NUMBER }.');
  }
  return page;
}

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

  has(request: PageRequest): boolean {
    return JSON.stringify(request) === JSON.stringify(this.#last);
  }

  load(loader: Loader, request: PageRequest, filterDelay: number): void {
    if (this.has(request)) return;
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
    try {
      const page = await askLoader(loader, request, delay, signal);
      if (!page || signal.aborted) return;
      this.status = 'idle';
      this.#outcomes.loaded(page);
    } catch (error) {
      if (signal.aborted) return;
      this.status = 'failed';
      this.#outcomes.failed(error);
    }
  }
}
