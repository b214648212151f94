import { didYouMean, fault, locate } from '../../core/index.ts';
import { SETTINGS } from './settings.ts';
import type { Entry, SkinFile } from './skin-file.ts';

const LONGEST_CHAIN = 200;
const LONGEST_VALUE = 1_000_000;

/** The text of an entry that holds expressions, given the other parameters. */
export type EvaluateValue = (entry: Entry, parameter: (name: string) => string | undefined) => string;

/** A skin with its bases: the values of its parameters. */
export class Skin {
  readonly name: string;
  /** In look-up order: the skin, its `baseSkin` chain, then the application's base skin and that one's chain. */
  readonly chain: readonly SkinFile[];
  readonly #evaluate: EvaluateValue;
  readonly #values = new Map<string, string | undefined>();
  #keys: string[] | undefined;
  #parameterNames: string[] | undefined;

  constructor(name: string, chain: readonly SkinFile[], evaluate: EvaluateValue) {
    this.name = name;
    this.chain = chain;
    this.#evaluate = evaluate;
  }

  /** A skin like this one, made of other files. */
  withChain(chain: readonly SkinFile[], name = this.name): Skin {
    return new Skin(name, chain, this.#evaluate);
  }

  /** The line that decides a parameter, if any skin in the chain mentions it. */
  entry(key: string): Entry | undefined {
    for (const { entries } of this.chain) {
      const entry = entries.get(key);
      if (entry) return entry;
    }
    return undefined;
  }

  /** The line where a parameter's value is written out, at the end of any `&` references. */
  origin(key: string): Entry | undefined {
    this.get(key);
    const entry = this.entry(key);
    return entry?.value.startsWith('&') ? this.origin(entry.value.slice(1).trim()) : entry;
  }

  /** A parameter's value, or `undefined` when it is unset. */
  get(key: string): string | undefined {
    return this.#values.get(key) ?? this.#resolve(key, []);
  }

  /** Every key that the chain mentions, those of the furthest base first. */
  keys(): readonly string[] {
    if (!this.#keys) {
      const keys = new Set<string>();
      for (const { entries } of this.chain.toReversed()) for (const key of entries.keys()) keys.add(key);
      this.#keys = [...keys];
    }
    return this.#keys;
  }

  /** The keys that hold style values. */
  parameterNames(): readonly string[] {
    this.#parameterNames ??= this.keys().filter((key) => key !== '' && !SETTINGS.has(key));
    return this.#parameterNames;
  }

  /** The style values by name, null where one is unset. */
  parameterValues(): Record<string, string | null> {
    return Object.fromEntries(this.parameterNames().map((name) => [name, this.get(name) ?? null]));
  }

  /** The skin that its own file names as its base. */
  get baseSkin(): string | undefined {
    return this.chain[0]?.entries.has('baseSkin') ? this.get('baseSkin') : undefined;
  }

  get gradientType(): string {
    return this.get('gradientType')?.toLowerCase() ?? 'plain';
  }

  #resolve(key: string, trail: readonly string[]): string | undefined {
    if (this.#values.has(key)) return this.#values.get(key);
    const entry = this.entry(key);
    if (entry && trail.includes(key)) throw this.#circle(trail.slice(trail.indexOf(key)));
    if (entry && trail.length > LONGEST_CHAIN) throw this.#runaway(entry);
    const value = (entry && this.#compute(entry, [...trail, key])) || undefined;
    this.#values.set(key, value);
    return value;
  }

  #compute(entry: Entry, trail: readonly string[]): string | undefined {
    const { value } = entry;
    if (value.startsWith('&')) {
      const target = value.slice(1).trim();
      if (!this.entry(target)) throw this.#dangling(entry, target, trail);
      return this.#resolve(target, trail);
    }
    if (!value.includes('#{')) return value;
    const text = this.#evaluate(entry, (name) => this.#resolve(name, trail)).trim();
    if (text.length > LONGEST_VALUE) throw this.#runaway(entry);
    return text;
  }

  #circle(keys: readonly string[]): Error {
    // Told from the same key wherever it was entered, so that it is reported once.
    const start = keys.indexOf(keys.toSorted()[0] ?? '');
    const ring = [...keys.slice(start), ...keys.slice(0, start + 1)];
    const message = `Parameters refer to each other in a cycle: ${ring.join(' -> ')}.`;
    return fault(message, 'Give one of them a value of its own.', locate(this.entry(ring[0] ?? '')?.valueAt));
  }

  #dangling({ key, valueAt }: Entry, target: string, trail: readonly string[]): Error {
    const chain = this.chain.map(({ name }) => name).join(' -> ');
    const others = this.keys().filter((other) => !trail.includes(other));
    return fault(
      `${key} refers to "${target}", which no skin in the chain sets: ${chain}.`,
      didYouMean(target, others, `Add ${target}=VALUE to the skin, or give ${key} a value of its own.`),
      locate(valueAt),
    );
  }

  #runaway({ key, valueAt }: Entry): Error {
    return fault(`${key} is built from too many other parameters.`, 'Write its value out.', locate(valueAt));
  }
}
