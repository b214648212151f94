import { type Component, childrenBySlot } from '#cdk';

type Host = HTMLElement & Pick<Component, 'update' | 'updateComplete'>;

/** The content of a slot that comes from the server. The partial `load-state` shows how far it is. */
export class LazyBody {
  state: 'idle' | 'loading' | 'failed' = 'idle';
  readonly #host: Host;
  readonly #slot: string;
  #request: AbortController | undefined;
  #again: (() => void) | undefined;

  constructor(host: Host, slot = 'default') {
    this.#host = host;
    this.#slot = slot;
  }

  /** For `aria-busy`. */
  get busy(): true | undefined {
    return this.state === 'loading' || undefined;
  }

  get isEmpty(): boolean {
    const given = childrenBySlot(this.#host)?.get(this.#slot) ?? [];
    return !given.some((node) => node instanceof Element || (node instanceof Text && node.data.trim()));
  }

  async load(url: string, queue: string | undefined, background = false): Promise<void> {
    this.#request?.abort();
    this.#request = new AbortController();
    const { signal } = this.#request;
    this.#again = () => void this.load(url, queue, background);
    this.#become('loading');
    const request = { url, signal, background, source: this.#host, requestDelay: 0 };
    // Pages that switch in the browser alone never load the Ajax code.
    const type = await import('./fetch-body.ts').then(
      async ({ fetchBody }) => signal.aborted || (await fetchBody(this.#host, this.#slot, request, queue)).type,
      () => 'failed',
    );
    if (!signal.aborted) this.#become(type === 'failed' ? 'failed' : 'idle');
  }

  retry(): void {
    this.#again?.();
  }

  abort(): void {
    this.#request?.abort();
    this.#become('idle');
  }

  #become(state: LazyBody['state']): void {
    if (state !== this.state) this.#host.update();
    this.state = state;
  }
}
