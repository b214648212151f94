import { didYouMean, fault, locate } from '../../core/index.ts';
import { SkinPalette } from '../colors/skin-palette.ts';
import { paletteParameters } from '../standard/palette-parameters.ts';
import { isBuiltInParameter } from '../standard/parameters.ts';
import type { DesignToken } from '../tokens/model.ts';
import { SETTINGS } from './settings.ts';
import type { Entry, SkinFile } from './skin-file.ts';

const LONGEST_CHAIN = 200;
const LONGEST_VALUE = 1_000_000;

/** The text of an entry that holds expressions, given the other parameters. */
export type EvaluateValue = (entry: Entry, parameter: (name: string) => string | undefined) => string;

/** A skin in light and in dark. */
export interface Sides {
  light: Skin;
  dark: Skin;
}

interface Traits {
  hasPalette?: boolean | undefined;
  sides?: Sides | undefined;
}

/** A skin with its bases: the values of its parameters. */
export class Skin {
  readonly name: string;
  /**
   * In look-up order: the skin, its `baseSkin` chain, then the application's base skin and that one's chain. What a
   * seed derives lies among them.
   */
  readonly chain: readonly SkinFile[];
  /** Whether the palette is among its parameters. */
  readonly hasPalette: boolean;
  /** For a pair, whose own values are those of its light side. */
  readonly sides: Sides | undefined;
  readonly #evaluate: EvaluateValue;
  readonly #values = new Map<string, string | undefined>();
  /** The parameters that are being worked out. */
  readonly #trail: string[] = [];
  #palette: SkinPalette | undefined;
  #tokens: ReadonlyMap<string, DesignToken> | undefined;
  #keys: string[] | undefined;
  #parameterNames: string[] | undefined;

  constructor(name: string, chain: readonly SkinFile[], evaluate: EvaluateValue, { hasPalette, sides }: Traits = {}) {
    this.name = name;
    this.chain = chain;
    this.hasPalette = Boolean(hasPalette);
    this.sides = sides;
    this.#evaluate = evaluate;
  }

  /** A skin like this one, made of other files. It is no pair unless `traits` make it one. */
  withChain(chain: readonly SkinFile[], name = this.name, traits: Traits = {}): Skin {
    return new Skin(name, chain, this.#evaluate, { hasPalette: this.hasPalette, ...traits });
  }

  /** Its design tokens and those of its bases, by path. */
  get tokens(): ReadonlyMap<string, DesignToken> {
    if (!this.#tokens) {
      const sets = this.chain.flatMap(({ tokens }) => tokens ?? []).reverse();
      this.#tokens = sets.length === 1 && sets[0] ? sets[0] : new Map(sets.flatMap((set) => [...set]));
    }
    return this.#tokens;
  }

  /** The paths of the files that it was made from. */
  get files(): string[] {
    const chain = [...this.chain, ...(this.sides?.dark.chain ?? [])];
    return [...new Set(chain.flatMap(({ files, source }) => files ?? source.file))];
  }

  /** The line that decides a parameter. A colour that the palette works out stands at the skin's start. */
  entry(key: string): Entry | undefined {
    const entry = this.written(key);
    const source = this.chain[0]?.source;
    if (entry || !source || !this.#isOfPalette(key)) return entry;
    const at = { source, offset: 0 };
    return { key, value: '', keyAt: at, valueAt: at, end: 0 };
  }

  /** The line that decides a parameter, if any skin in the chain mentions it. */
  written(key: string): Entry | undefined {
    for (const { entries } of this.chain) {
      const entry = entries.get(key);
      if (entry) return entry;
    }
    // RichFaces 4 names it, and none of its skins sets it. The palette has its own.
    const warning = key === 'warningTextColor' && !this.hasPalette && this.written('warningColor');
    return warning ? { ...warning, key, value: '&warningColor' } : undefined;
  }

  /** The line where a parameter's value is written out, at the end of any `&` references. */
  origin(key: string): Entry | undefined {
    this.get(key);
    const entry = this.entry(key);
    return (entry?.value.startsWith('&') && this.origin(entry.value.slice(1).trim())) || entry;
  }

  /** The value of a parameter, or else of the token with this path; `undefined` when it is unset. */
  get(key: string): string | undefined {
    return this.#values.get(key) ?? this.#resolve(key);
  }

  /** Every key that the chain mentions, those of the furthest base first; then the palette's. */
  keys(): readonly string[] {
    if (!this.#keys) {
      const keys = new Set<string>();
      for (const { entries } of this.chain.toReversed()) for (const key of entries.keys()) keys.add(key);
      if (this.hasPalette) for (const key of paletteParameters().keys()) keys.add(key);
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

  #isOfPalette(key: string): boolean {
    return this.hasPalette && paletteParameters().has(key);
  }

  #resolve(key: string): string | undefined {
    if (this.#values.has(key)) return this.#values.get(key);
    const [entry, trail] = [this.written(key), this.#trail];
    if (!entry && !this.#isOfPalette(key)) return this.#tokenAt(key)?.value;
    if (trail.includes(key)) throw this.#circle(trail.slice(trail.indexOf(key)));
    if (entry && trail.length > LONGEST_CHAIN) throw this.#runaway(entry);
    trail.push(key);
    try {
      const value = (entry ? this.#compute(entry) : this.#paletteColor(key)) || undefined;
      this.#values.set(key, value);
      return value;
    } finally {
      trail.pop();
    }
  }

  /** A token plays a part only where a skin says so, and never because of its name. */
  #tokenAt(path: string): DesignToken | undefined {
    const token = this.tokens.get(path);
    return token && !SETTINGS.has(path) && !isBuiltInParameter(path) ? token : undefined;
  }

  #compute(entry: Entry): string | undefined {
    const { key, value } = entry;
    if (value.startsWith('&')) {
      const target = value.slice(1).trim();
      const token = this.tokens.get(target);
      if (token && (target === key || !this.entry(target))) return token.value;
      if (!this.entry(target)) throw this.#dangling(entry, target);
      return this.#resolve(target);
    }
    if (!value.includes('#{')) return value;
    const text = this.#evaluate(entry, (name) => this.get(name)).trim();
    if (text.length > LONGEST_VALUE) throw this.#runaway(entry);
    return text;
  }

  #paletteColor(key: string): string | undefined {
    this.#palette ??= new SkinPalette({
      get: (name) => this.get(name),
      followsPalette: (name) => this.#followsPalette(name, LONGEST_CHAIN),
    });
    const parameter = paletteParameters().get(key);
    return parameter && this.#palette.get(parameter);
  }

  #followsPalette(key: string, steps: number): boolean {
    const value = this.written(key)?.value;
    if (value === undefined) return this.#isOfPalette(key);
    return steps > 0 && value.startsWith('&') && this.#followsPalette(value.slice(1).trim(), steps - 1);
  }

  #circle(keys: readonly string[]): Error {
    // Told from the same key wherever it was entered, so that it is reported once.
    const start = keys.indexOf(keys.toSorted()[0] ?? '');
    const ring = [...keys.slice(start), ...keys.slice(0, start + 1)];
    const message = `Parameters refer to each other in a cycle: ${ring.join(' -> ')}.`;
    const line = ring.map((key) => this.written(key)).find(Boolean);
    return fault(message, 'Give one of them a value of its own.', locate(line?.valueAt));
  }

  #dangling({ key, valueAt }: Entry, target: string): Error {
    const chain = this.chain.flatMap(({ name, kind }) => (kind === 'derived' ? [] : name)).join(' -> ');
    const others = [...this.keys(), ...this.tokens.keys()].filter((other) => !this.#trail.includes(other));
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
