import type { JsonFile, Location } from '../../core/index.ts';
import { CONTRAST_PAIRS, type ContrastPair, TEXT_CONTRAST } from '../standard/contrast-pairs.ts';
import { palettePairs } from '../standard/palette-pairs.ts';
import type { ContrastPairSetting } from './pairs-schema.ts';

/** A pair to measure, and who puts its colours together. */
export interface WantedPair extends ContrastPair {
  /** `standard`, `palette`, `settings`, and the names of outputs and bridges. */
  declaredBy: readonly string[];
}

export interface PairSources {
  /** The project's package.json. */
  json: JsonFile;
  settings: readonly ContrastPairSetting[];
  outputs: readonly { name: string; contrastPairs?: readonly ContrastPair[] | undefined }[];
}

/** The pairs that a project's skins are measured by. */
export class WantedPairs {
  /** Where the settings first name each colour. */
  readonly named = new Map<string, Location>();
  readonly #declared: [by: string, pairs: readonly ContrastPair[]][];
  readonly #merged = new Map<boolean, WantedPair[]>();

  constructor({ json, settings, outputs }: PairSources) {
    const own = settings.flatMap(({ foreground, background, minimum = TEXT_CONTRAST }, index) => {
      const note = (name: string, ...path: (string | number)[]): string => {
        if (!this.named.has(name)) this.named.set(name, json.locate(['skin', 'contrastPairs', index, ...path]));
        return name;
      };
      note(foreground, 'foreground');
      const backgrounds = Array.isArray(background)
        ? background.map((name, at) => note(name, 'background', at))
        : [note(background, 'background')];
      return backgrounds.map((name) => ({ foreground, background: name, minimum }));
    });
    this.#declared = [
      ...outputs.map(({ name, contrastPairs = [] }): [string, readonly ContrastPair[]] => [name, contrastPairs]),
      ['settings', own],
    ];
  }

  /** How many pairs each output, and the settings, declare. */
  get declared(): Record<string, number> {
    return Object.fromEntries(this.#declared.flatMap(([by, { length }]) => (length ? [[by, length]] : [])));
  }

  /** A pair that several declare is there once. */
  for({ hasPalette }: { hasPalette: boolean }): WantedPair[] {
    const known = this.#merged.get(hasPalette);
    if (known) return known;
    const merged = new Map<string, WantedPair>();
    const builtIn: [string, readonly ContrastPair[]][] = [
      ['standard', CONTRAST_PAIRS],
      ['palette', hasPalette ? palettePairs() : []],
    ];
    for (const [by, pairs] of [...builtIn, ...this.#declared]) {
      for (const pair of pairs) {
        const key = [pair.foreground, pair.background, pair.gradient, pair.minimum].join();
        merged.set(key, { ...pair, declaredBy: [...new Set([...(merged.get(key)?.declaredBy ?? []), by])] });
      }
    }
    this.#merged.set(hasPalette, [...merged.values()]);
    return [...merged.values()];
  }
}
