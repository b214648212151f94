import { locate, type Report } from '../../core/index.ts';
import { parseColor } from '../../gradients/index.ts';
import { STANDARD_PARAMETERS } from '../standard/parameters.ts';
import { notOneValue, toCssValue } from './css-value.ts';
import type { Skin } from './skin.ts';
import { variableName } from './variable-name.ts';

/** Colours that only a browser can work out. */
const LATE_COLOR =
  /\b(?:var|env|calc|color-mix|light-dark|contrast-color)\(|\(\s*from\s|^(?:currentcolor|inherit|initial|unset|revert(?:-layer)?|accentcolor(?:text)?|(?:active|link|visited|gray)text|button(?:border|face|text)|(?:canvas|field|highlight|mark|selecteditem)(?:text)?)$/i;

export function isCssColor(value: string): boolean {
  const color = value.replace(/(?<!\s)\s*!\s*important$/i, '');
  return parseColor(color) !== undefined || LATE_COLOR.test(color);
}

/** Reports what would keep a skin's parameters from being published. */
export function validateSkin(skin: Skin, report: Report): void {
  const owners = new Map<string, string>();
  for (const name of skin.parameterNames()) {
    const value = toCssValue(report.attempt(() => skin.get(name)) ?? '');
    if (value === undefined) report.add(notOneValue(skin, name, 'error'));
    if (value && STANDARD_PARAMETERS.get(name)?.kind === 'color' && !isCssColor(value)) {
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
