/** Listeners whose types or targets depend on properties. Each `renew` takes away those of the one before. */
export class Listeners {
  #current: AbortController | undefined;

  /** Gives the signal for the next ones, which also ends with the component's. */
  renew(lifetime: AbortSignal): AbortSignal {
    this.#current?.abort();
    const current = new AbortController();
    this.#current = current;
    lifetime.addEventListener('abort', () => current.abort(), { signal: current.signal });
    return current.signal;
  }
}
