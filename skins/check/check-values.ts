import { locate, Report, type Source } from '../../core/index.ts';
import { toCssValue } from '../parameters/css-value.ts';
import type { Skin } from '../parameters/skin.ts';
import { kindOf, STANDARD_PARAMETERS } from '../standard/parameters.ts';
import { fitsKind, misfit } from '../standard/value-kinds.ts';
import { linesBehind } from './references.ts';

/** Reports values that a browser would throw away. The kind of a user's own parameter is a guess, so that only warns. */
export function checkValues(skin: Skin, isOwn: (source: Source) => boolean, report: Report): void {
  for (const name of skin.parameterNames()) {
    const kind = kindOf(name);
    // The build reports a standard colour that is none, a broken formula, and what is not one CSS value.
    if (kind === 'color' && STANDARD_PARAMETERS.has(name)) continue;
    const css = kind && toCssValue(new Report().attempt(() => skin.get(name)) ?? '');
    if (!css || fitsKind(kind, css)) continue;
    const origin = skin.origin(name);
    // One bad value gives one fault, however many parameters of its kind follow it.
    const subject = origin && kindOf(origin.key) === kind ? origin.key : name;
    const line = (subject === name ? linesBehind(skin, [name]) : [origin]).find(
      (entry) => entry && isOwn(entry.keyAt.source),
    );
    if (!line) continue;
    report[STANDARD_PARAMETERS.has(subject) ? 'error' : 'warn'](...misfit(subject, kind, css), locate(line.valueAt));
  }
}
