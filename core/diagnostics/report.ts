import { type Diagnostic, InputError, type Location, summarise } from './diagnostic.ts';

/** Collects a run's diagnostics, so that all are reported together and each only once. */
export class Report {
  readonly #found = new Map<string, Diagnostic>();
  readonly #errorPlaces = new Set<string>();

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()];
  }

  get warnings(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === 'warning');
  }

  get failed(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  add(...diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      this.#found.set(summarise(diagnostic), diagnostic);
      if (diagnostic.severity === 'error' && diagnostic.location) this.#errorPlaces.add(placeOf(diagnostic.location));
    }
  }

  error(message: string, cure: string, location?: Location): void {
    this.add({ severity: 'error', message, cure, ...(location && { location }) });
  }

  warn(message: string, cure: string, location?: Location, about?: Diagnostic['about']): void {
    this.add({ severity: 'warning', message, cure, ...(location && { location }), ...(about && { about }) });
  }

  /** Runs a step. If it throws an InputError, notes the faults and gives `undefined`, so that the run goes on. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      return this.absorb(error);
    }
  }

  async attemptAsync<T>(step: () => Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      return this.absorb(error);
    }
  }

  /** Notes the faults of an InputError; throws anything else on. */
  absorb(error: unknown): undefined {
    if (!(error instanceof InputError)) throw error;
    for (const diagnostic of error.diagnostics) this.add(diagnostic);
    return undefined;
  }

  hasErrorAt(location: Location): boolean {
    return this.#errorPlaces.has(placeOf(location));
  }

  clear(): void {
    this.#found.clear();
    this.#errorPlaces.clear();
  }

  throwIfFailed(): void {
    if (this.failed) throw new InputError(this.diagnostics);
  }
}

const placeOf = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;
