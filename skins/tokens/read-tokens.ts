import { isDeepStrictEqual } from 'node:util';
import { type Diagnostic, fault, InputError, JsonFile, Report, type Source } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import { SETTINGS } from '../parameters/settings.ts';
import { formatEntry, formatParameters } from '../standard/format-parameters.ts';
import { kindOf, STANDARD_PARAMETERS } from '../standard/parameters.ts';
import { collectTokens, type Token } from './collect-tokens.ts';
import { cssToToken } from './css-to-token.ts';
import { EXTENSION, EXTENSION_VERSION } from './extension.ts';
import { ParameterNamer } from './parameter-namer.ts';
import { AliasResolver, type Resolved } from './resolve-aliases.ts';
import { BadToken, isObject, tokenToCss } from './token-to-css.ts';

/** What design token files come to as a skin. */
export interface TokenSkin {
  /** The skin's name, when the file is one that `skin build` wrote. */
  name: string | undefined;
  /** Values as a skin file holds them: an alias is `&other`. `gradientType` may be among them. */
  parameters: Map<string, string>;
  /** The tokens' descriptions, by parameter. */
  descriptions: Map<string, string>;
  /** A located warning for each thing that could not be carried over. */
  skipped: Diagnostic[];
}

/** One parameter's worth of a token. */
interface Part {
  /** Added to the token's path, for the parts of a typography token. */
  step?: string;
  css: string;
  isColor: boolean;
}

const TYPOGRAPHY: Record<string, string> = {
  fontFamily: 'fontFamily',
  fontSize: 'dimension',
  fontWeight: 'fontWeight',
  letterSpacing: 'dimension',
};

/**
 * Reads files in the Design Tokens Community Group format as one skin; aliases may cross from file to file.
 * Throws an InputError for broken JSON, and when there is no token to carry over.
 */
export function readTokens(...sources: Source[]): TokenSkin {
  const report = new Report();
  const files = sources.map((source) => new JsonFile(source));
  const own = files.flatMap((file) => ownExtension(file) ?? []);
  const tokens = collectTokens(files, report);
  const resolver = new AliasResolver(tokens);
  const namer = new ParameterNamer();
  const parameters = new Map<string, string>();
  const descriptions = new Map<string, string>();
  const names = new Map<Token, string>();

  for (const [name, value] of own.flatMap((extension) => extension.parameters)) {
    parameters.set(namer.keep(name), typeof value === 'string' ? literal(value) : '#{null}');
  }
  // Shallow tokens first, so that "focusColor" is not robbed of its name by "dark.focusColor".
  const inFileOrder = [...tokens.values()];
  const found = new Map<Token, [name: string, css: string][]>();
  for (const token of inFileOrder.toSorted((a, b) => a.path.length - b.path.length)) {
    try {
      const entries = partsOf(token, resolver.resolve(token)).map(({ step, css, isColor }): [string, string] => {
        const kept = own.length && token.path.length === 1 && !step && (token.extension.name ?? token.path[0]);
        const path = step ? [...token.path, step] : token.path;
        const name = kept && !SETTINGS.has(kept) ? namer.keep(kept) : namer.name(path, isColor);
        if (!step) names.set(token, name);
        return [name, css];
      });
      found.set(token, entries);
    } catch (error) {
      if (!(error instanceof BadToken)) throw error;
      const message = `The token "${token.path.join('.')}" is left out: it ${error.message}.`;
      report.warn(message, 'Mend it and import again, or add the parameter to the skin file.', token.locate());
    }
  }
  for (const token of inFileOrder) {
    for (const [name, css] of found.get(token) ?? []) {
      const { aliasOf } = resolver.resolve(token);
      const target = aliasOf && names.get(aliasOf);
      parameters.set(name, target ? `&${target}` : literal(css));
      if (token.description) descriptions.set(name, token.description);
    }
  }

  if (!parameters.size) {
    const cure = 'A token is an object with a "$value", such as "brand": { "$type": "color", "$value": "#0b5fff" }.';
    const none = fault('There is no design token here to make a skin of.', cure, sources[0]?.locate(0));
    throw new InputError([...report.diagnostics, ...none.diagnostics]);
  }
  return { name: own.at(-1)?.skin, parameters, descriptions, skipped: report.diagnostics };
}

/** The text of the skin file. Our own files hold every parameter; others' are laid over modernLight by default. */
export function tokenSkinText(skin: TokenSkin, base = skin.name === undefined ? 'modernLight' : undefined): string {
  const parameters = new Map(skin.parameters);
  const gradientType = parameters.get('gradientType');
  parameters.delete('gradientType');
  const dressesNothing = ![...parameters.keys()].some((name) => STANDARD_PARAMETERS.has(name));
  return [
    '# Made from design tokens. &NAME follows another parameter, as an alias does.',
    ...(dressesNothing
      ? ['# To dress components with these values, point standard parameters at them: accentBackgroundColor=&NAME']
      : []),
    ...(base === undefined ? [] : [formatEntry('baseSkin', base)]),
    ...(gradientType === undefined ? [] : [formatEntry('gradientType', gradientType)]),
    '',
    formatParameters(parameters, skin.descriptions),
  ].join('\n');
}

function ownExtension(file: JsonFile): { skin: string; parameters: [string, unknown][] } | undefined {
  const ours = isObject(file.value) && isObject(file.value.$extensions) && file.value.$extensions[EXTENSION];
  if (!isObject(ours)) return undefined;
  if (ours.version !== EXTENSION_VERSION) {
    const location = file.locate(['$extensions', EXTENSION, 'version']);
    throw fault('These tokens were written by another version of skinsmith.', 'Update skinsmith.', location);
  }
  const parameters = Object.entries(isObject(ours.parameters) ? ours.parameters : {});
  return {
    skin: String(ours.skin),
    parameters: parameters.filter(([name]) => name === 'gradientType' || !SETTINGS.has(name)),
  };
}

function partsOf(token: Token, { type, value }: Resolved): Part[] {
  if (type === 'typography' && isObject(value)) {
    return Object.entries(value).map(([step, part]) => ({
      step,
      css: tokenToCss(Object.hasOwn(TYPOGRAPHY, step) ? TYPOGRAPHY[step] : undefined, part),
      isColor: false,
    }));
  }
  const { css: spelt, name = token.path.join('.') } = token.extension;
  // Another tool may have changed the value and kept our note of its spelling.
  const unchanged = spelt && isDeepStrictEqual(cssToToken(spelt, kindOf(name))?.$value, value);
  const css = unchanged ? spelt : tokenToCss(type, value);
  const isColor = type === undefined ? /^(#|rgb|hsl|oklch)/.test(css) : type === 'color';
  if (type === 'color' && !parseColor(css) && !/^currentcolor$|var\(|color-mix\(|light-dark\(/i.test(css)) {
    throw new BadToken(`has "${css}" where a colour belongs`);
  }
  return [{ css, isColor }];
}

/** Keeps text from being read as an expression or a reference. */
function literal(css: string): string {
  return css.replaceAll('#{', '\\#{').replace(/^&/, "#{'&'}");
}
