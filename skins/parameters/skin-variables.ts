import { fault, locate } from '../../core/index.ts';
import {
  BadImageInput,
  boxGradient,
  type GradientTypes,
  gradientTypeVariables,
  parseColor,
} from '../../gradients/index.ts';
import { STANDARD_GRADIENTS } from '../standard/gradient-variables.ts';
import { CHANNEL_COLORS } from '../standard/palette-parameters.ts';
import { toCssValue } from './css-value.ts';
import type { Skin } from './skin.ts';
import { variableName } from './variable-name.ts';

const known = new WeakMap<Skin, Map<string, string>>();

/**
 * The custom properties that a skin defines: its parameters, the standard gradients, and the figures of its gradient
 * type. An unset parameter is there with an empty value, which keeps an outer skin's or a fallback from showing.
 */
export function skinVariables(skin: Skin, gradientTypes: GradientTypes | undefined): Map<string, string> {
  let variables = known.get(skin);
  if (!variables) {
    const parameters = skin.parameterNames().map((name) => [variableName(name), cssValueOf(skin, name)] as const);
    variables = new Map();
    // The first wins: a misspelt key cannot replace a standard one, and gradientHeader can replace that gradient.
    for (const [name, value] of [...parameters, ...gradientVariables(skin, gradientTypes), ...channelVariables(skin)]) {
      if (!variables.has(name)) variables.set(name, value);
    }
    known.set(skin, variables);
  }
  return variables;
}

const cssValueOf = (skin: Skin, name: string): string => toCssValue(skin.get(name) ?? '') ?? '';

/** For libraries that write `rgba(var(--x-rgb), 0.5)`. */
function channelVariables(skin: Skin): [string, string][] {
  return (skin.hasPalette ? CHANNEL_COLORS : []).map((name) => {
    const color = parseColor(cssValueOf(skin, name));
    return [`${variableName(name).slice(0, -'color'.length)}rgb`, color ? `${color.r}, ${color.g}, ${color.b}` : ''];
  });
}

function gradientVariables(skin: Skin, gradientTypes: GradientTypes | undefined): [string, string][] {
  const type = skin.get('gradientType');
  try {
    const figures = Object.entries(gradientTypeVariables(type, gradientTypes));
    const gradients = Object.entries(STANDARD_GRADIENTS).map(([name, colors]): [string, string] => {
      const [first, second] = [cssValueOf(skin, colors.from), cssValueOf(skin, colors.to)];
      return [`--skin-gradient-${name}`, gradient(first || second, second || first, type, gradientTypes)];
    });
    return [...gradients, ...figures];
  } catch (error) {
    if (!(error instanceof BadImageInput)) throw error;
    throw fault(error.message, error.cure, locate(skin.origin('gradientType')?.valueAt));
  }
}

function gradient(from: string, to: string, type: string | undefined, types: GradientTypes | undefined): string {
  if (!to) return 'none';
  // Only the browser can work out a colour such as var(--brand), and then there is no gloss.
  return parseColor(from) && parseColor(to) ? boxGradient(from, to, type, types) : `linear-gradient(${from}, ${to})`;
}
