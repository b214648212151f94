import { fault, messageOf, type Position } from '../../core/index.ts';
import { IMAGE_TOKEN, type ImageRequests } from '../images/image-request.ts';
import type { Output } from '../outputs/output.ts';
import { SkinView, withValue } from '../outputs/resolve-skin.ts';
import { toCssValue } from '../parameters/css-value.ts';
import type { Skin } from '../parameters/skin.ts';
import { skinVariables } from '../parameters/skin-variables.ts';
import { variableName } from '../parameters/variable-name.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { Piece } from '../render/piece.ts';
import { FONT_FACES } from './font-faces.ts';
import { isOneUrl, SkinAssets } from './skin-assets.ts';

/** What a skin declares apart from its sheets: variables and fonts. */
export class Declarations {
  readonly skin: Skin;
  readonly assets: SkinAssets;
  readonly #pipeline: Pipeline;
  #variables: Map<string, string> | undefined;
  #all: Piece[] | undefined;

  /** `skin` has every standard parameter. */
  constructor(skin: Skin, pipeline: Pipeline, requests: ImageRequests) {
    this.skin = skin;
    this.assets = new SkinAssets(skin, pipeline, requests);
    this.#pipeline = pipeline;
  }

  get start(): Position | undefined {
    const [file] = this.skin.chain;
    return file && { source: file.source, offset: 0 };
  }

  /** `color-scheme`, the skin's own variables, its tokens, and what the outputs add. */
  get variables(): ReadonlyMap<string, string> {
    if (this.#variables) return this.#variables;
    const own = skinVariables(this.skin, this.#pipeline.gradientTypes);
    const scheme = own.get(variableName('colorScheme'));
    const variables = new Map(scheme ? [['color-scheme', scheme]] : []);
    for (const [name, value] of own) variables.set(name, value);
    for (const [name, value] of this.assets.values) {
      if (FONT_FACES.test(name)) variables.delete(variableName(name));
      else variables.set(variableName(name), value);
    }
    for (const [path, token] of this.skin.tokens)
      variables.set(token.variable, withValue(token, this.assets.tokens.get(path)).css);
    for (const output of this.#pipeline.options.outputs ?? []) {
      for (const [name, value] of this.#addedBy(output)) if (!variables.has(name)) variables.set(name, value);
    }
    this.#variables = variables;
    return variables;
  }

  /** The body of a rule that declares these variables, by default all. One that the skin lacks is reset. */
  pieces(names?: Iterable<string>): Piece[] {
    if (!names) {
      this.#all ??= this.pieces(this.variables.keys());
      return this.#all;
    }
    const { variables, skin, start } = this;
    const line = (name: string): string => `  ${name}: ${variables.get(name) ?? 'initial'};\n`;
    if (!this.#pipeline.keepsPositions) {
      let text = '';
      for (const name of names) text += line(name);
      return [{ text }];
    }
    const places = new Map(skin.parameterNames().map((name) => [variableName(name), skin.entry(name)?.keyAt]));
    for (const { variable, at } of skin.tokens.values()) places.set(variable, at);
    return Array.from(names, (name) => ({ text: line(name), at: places.get(name) ?? start }));
  }

  /** The rules that stand outside any selector. */
  globals(): Piece[] {
    // A relative URL in a plain variable would lead from whichever stylesheet uses it.
    const typed = this.assets.isEmpty
      ? []
      : [...this.variables].filter(([, value]) => isOneUrl(value) && value.search(IMAGE_TOKEN) >= 0);
    const descriptors = '  syntax: "<url> | <image> | none";\n  inherits: true;\n  initial-value: none;\n';
    return [
      ...this.assets.fontFaces,
      ...typed.map(([name]) => ({ text: `@property ${name} {\n${descriptors}}\n`, at: this.start })),
    ];
  }

  #addedBy(output: Output): [string, string][] {
    if (!output.variables) return [];
    const cure = `Mend "variables" of the output ${output.name}.`;
    let added: Readonly<Record<string, string>>;
    try {
      added = output.variables(new SkinView(this.skin));
    } catch (error) {
      throw fault(`The output ${output.name} failed on ${this.skin.name}: ${messageOf(error)}`, cure);
    }
    return Object.entries(added ?? {}).map(([name, value]) => {
      const css = typeof value === 'string' ? toCssValue(value) : undefined;
      if (/^--[\w-]+$/.test(name) && css !== undefined) return [name, css];
      throw fault(`The output ${output.name} gave "${name}: ${value}", which is not a custom property.`, cure);
    });
  }
}
