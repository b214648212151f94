export type LoadStatus = 'loading' | 'failed' | undefined;

interface Load<Child> {
  running: AbortController;
  status: LoadStatus;
  children?: Child[];
}

interface Outcomes<Parent> {
  loaded(): void;
  failed(id: string, parent: Parent, error: unknown): void;
  /** The message for a loader that gives no list. */
  notAList: string;
}

/** The children that a loader has given or is getting, by the id of a node or a row. The page's own are never changed. */
export class LazyChildren<Parent, Child> {
  readonly #loads = new Map<string, Load<Child>>();
  readonly #outcomes: Outcomes<Parent>;

  constructor(outcomes: Outcomes<Parent>) {
    this.#outcomes = outcomes;
  }

  of(id: string): Load<Child> | undefined {
    return this.#loads.get(id);
  }

  async load(id: string, parent: Parent, ask: (signal: AbortSignal) => Child[] | Promise<Child[]>): Promise<void> {
    const running = new AbortController();
    const load: Load<Child> = { running, status: 'loading' };
    this.#loads.set(id, load);
    try {
      const children = await Promise.resolve().then(() => ask(running.signal));
      if (running.signal.aborted) return;
      if (!Array.isArray(children)) throw new TypeError(this.#outcomes.notAList);
      Object.assign(load, { children, status: undefined });
      this.#outcomes.loaded();
    } catch (error) {
      if (running.signal.aborted) return;
      load.status = 'failed';
      this.#outcomes.failed(id, parent, error);
    }
  }

  forget(isMeant: (id: string, status: LoadStatus) => boolean): void {
    for (const [id, { running, status }] of this.#loads) {
      if (!isMeant(id, status)) continue;
      running.abort();
      this.#loads.delete(id);
    }
  }
}
