import { locate, type Report } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import { paletteParameters } from '../standard/palette-parameters.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';
import { fitsKind, isCssColor, misfit } from '../standard/value-kinds.ts';
import { notOneValue, toCssValue } from './css-value.ts';
import type { Skin } from './skin.ts';
import { variableName } from './variable-name.ts';

/** Reports what would keep a skin's parameters from being published. */
export function validateSkin(skin: Skin, report: Report): void {
  for (const side of skin.sides ? [skin, skin.sides.dark] : [skin]) {
    validateParameters(side, report);
    validateCells(side, report);
    validatePalette(side, report);
  }
}

function validateParameters(skin: Skin, report: Report): void {
  const owners = new Map<string, string>();
  for (const name of skin.parameterNames()) {
    const value = toCssValue(report.attempt(() => skin.get(name)) ?? '');
    if (value === undefined) report.add(notOneValue(skin, name, 'error'));
    const isColor =
      STANDARD_PARAMETERS.get(name)?.kind === 'color' ||
      (skin.hasPalette && paletteParameters().has(name) && skin.written(name));
    if (value && isColor && !isCssColor(value)) {
      const { key = name, valueAt } = skin.origin(name) ?? {};
      const cure = 'Write a CSS colour, such as #d5a32b, navy or rgb(213 163 43).';
      report.error(`${key} is ${JSON.stringify(value.slice(0, 80))}, which is not a colour.`, cure, locate(valueAt));
    }
    const owner = owners.get(variableName(name));
    if (owner && owner.toLowerCase() !== name.toLowerCase()) {
      const message = `${name} and ${owner} are both ${variableName(name)}, which takes the value of ${owner}.`;
      report.warn(message, 'Rename one of them.', locate(skin.entry(name)?.keyAt));
    }
    owners.set(variableName(name), owner ?? name);
  }
}

/** A spreadsheet rewrites what it takes for a number or a date, so its cells are held to their kinds. */
function validateCells(skin: Skin, report: Report): void {
  for (const { key, valueAt } of skin.chain[0]?.kind === 'row' ? skin.chain[0].entries.values() : []) {
    const kind = STANDARD_PARAMETERS.get(key)?.kind;
    const css = kind && kind !== 'color' && toCssValue(report.attempt(() => skin.get(key)) ?? '');
    if (css && !fitsKind(kind, css)) report.error(...misfit(key, kind, css), locate(valueAt));
  }
}

function validatePalette(skin: Skin, report: Report): void {
  const brand = skin.written('seedColor')?.value ? [] : ['accentBackgroundColor'];
  for (const name of skin.hasPalette ? [...brand, 'generalBackgroundColor', 'generalTextColor'] : []) {
    const css = toCssValue(report.attempt(() => skin.get(name)) ?? '');
    if (!css || parseColor(css) || !isCssColor(css)) continue;
    const message = `Only a browser knows ${name}, so the palette cannot follow it.`;
    report.warn(
      message,
      'Write the colour itself, or refer to a token with &PATH.',
      locate(skin.origin(name)?.valueAt),
    );
  }
}
