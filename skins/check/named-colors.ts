import { Report } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import type { Skin } from '../parameters/skin.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { DesignToken } from '../tokens/model.ts';
import type { ParameterValues } from './measure-contrast.ts';

/** The colours of a skin as a pair names them: by parameter, by a token's path, by variable, or written out. */
export class NamedColors implements ParameterValues {
  readonly skin: Skin;
  readonly #values = new Map<string, string | undefined>();

  constructor(skin: Skin) {
    this.skin = skin;
  }

  /** A value with a fault counts as unset here; the build reports it. */
  get(name: string): string | undefined {
    if (!this.#values.has(name)) this.#values.set(name, this.#find(name));
    return this.#values.get(name);
  }

  has(name: string): boolean {
    return Boolean(this.parameter(name) ?? this.token(name) ?? parseColor(name));
  }

  parameter(name: string): string | undefined {
    if (name.startsWith('--')) return this.skin.parameterNames().find((other) => variableName(other) === name);
    return this.skin.entry(name) && name;
  }

  token(name: string): DesignToken | undefined {
    const { tokens } = this.skin;
    return name.startsWith('--') ? [...tokens.values()].find(({ variable }) => variable === name) : tokens.get(name);
  }

  #find(name: string): string | undefined {
    const parameter = this.parameter(name);
    if (parameter) return new Report().attempt(() => this.skin.get(parameter));
    return this.token(name)?.value ?? (parseColor(name) && name);
  }
}
