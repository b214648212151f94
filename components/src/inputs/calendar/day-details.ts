/** What a month loader may say of a day. */
export interface DayDetail {
  /** More class names for its cell. */
  class?: string;
  disabled?: boolean;
  marked?: boolean;
  /** Shown as its tooltip, and read out after its date. */
  note?: string;
}

/** `month` is YYYY-MM. `first` and `last` are the days in the corners of its grid. */
export interface MonthRequest {
  month: string;
  first: string;
  last: string;
}

export type MonthLoader = (
  request: MonthRequest,
  signal: AbortSignal,
) => Record<string, DayDetail> | Promise<Record<string, DayDetail>>;

/** Asks a loader about each month once. */
export class DayDetails {
  readonly #days = new Map<string, DayDetail>();
  readonly #loaded = new Set<string>();
  /** The last month asked for. One that failed is asked for again only after another, or after `rest`. */
  #wanted: string | undefined;
  #request: AbortController | undefined;

  get isLoading(): boolean {
    return Boolean(this.#request);
  }

  of(date: string): DayDetail {
    return this.#days.get(date) ?? {};
  }

  /** Drops the request that is under way. */
  rest(): void {
    this.#request?.abort();
    this.#request = this.#wanted = undefined;
  }

  forget(): void {
    this.rest();
    this.#days.clear();
    this.#loaded.clear();
  }

  /** Gives a promise if it has to ask. */
  load(loader: MonthLoader, request: MonthRequest): Promise<void> | undefined {
    if (request.month === this.#wanted) return undefined;
    this.rest();
    this.#wanted = request.month;
    return this.#loaded.has(request.month) ? undefined : this.#ask(loader, request);
  }

  async #ask(loader: MonthLoader, request: MonthRequest): Promise<void> {
    this.#request = new AbortController();
    const { signal } = this.#request;
    try {
      const days = await loader(request, signal);
      if (signal.aborted) return;
      for (const [date, detail] of Object.entries(days)) this.#days.set(date, detail);
      this.#loaded.add(request.month);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) this.#request = undefined;
    }
  }
}
