import { type Location, locate } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';
import type { ColorScheme, ResolvedSkin, ResolvedToken } from './output.ts';

/** What a skin's files came to be in the package. */
export interface PlacedAssets {
  /** The values that name one, by parameter. */
  values: ReadonlyMap<string, string>;
  /** The same by token. */
  tokens: ReadonlyMap<string, string>;
  urls: ReadonlyMap<string, string>;
}

const NO_ASSETS: PlacedAssets = { values: new Map(), tokens: new Map(), urls: new Map() };

/** The public face of a skin. It works out only what an output asks for. */
export class SkinView implements ResolvedSkin {
  readonly name: string;
  sides: ResolvedSkin['sides'];
  joins: ResolvedSkin['joins'];
  /** @internal */
  readonly source: Skin;
  readonly #assets: PlacedAssets;
  #tokens: Map<string, ResolvedToken> | undefined;
  #parameters: Record<string, string | null> | undefined;

  constructor(skin: Skin, assets = NO_ASSETS) {
    this.name = skin.name;
    this.source = skin;
    this.#assets = assets;
  }

  get baseSkin(): string | undefined {
    return this.source.baseSkin;
  }

  get gradientType(): string {
    return this.source.gradientType;
  }

  get colorScheme(): ColorScheme | undefined {
    return /light|dark/.exec(this.get('colorScheme')?.toLowerCase() ?? '')?.[0] as ColorScheme | undefined;
  }

  get parameters(): Readonly<Record<string, string | null>> {
    if (!this.#parameters) {
      this.#parameters = this.source.parameterValues();
      for (const [name, value] of this.#assets.values) if (name in this.#parameters) this.#parameters[name] = value;
    }
    return this.#parameters;
  }

  get tokens(): ReadonlyMap<string, ResolvedToken> {
    const [{ tokens }, placed] = [this.source, this.#assets.tokens];
    if (!placed.size) return tokens;
    this.#tokens ??= new Map(Array.from(tokens, ([path, token]) => [path, withValue(token, placed.get(path))]));
    return this.#tokens;
  }

  get assets(): ReadonlyMap<string, string> {
    return this.#assets.urls;
  }

  get(parameter: string): string | undefined {
    return this.#assets.values.get(parameter) ?? this.source.get(parameter);
  }

  written(parameter: string): string | undefined {
    return this.source.written(parameter)?.value;
  }

  locate(name: string): Location | undefined {
    return locate(this.source.origin(name)?.valueAt ?? this.source.tokens.get(name)?.at);
  }
}

/** A token whose value is now this, and its CSS too unless that is an alias. */
export function withValue<Token extends ResolvedToken>(token: Token, value: string | undefined): Token {
  return value === undefined ? token : { ...token, value, css: token.css === token.value ? value : token.css };
}
