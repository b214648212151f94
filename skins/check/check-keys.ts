import { distance } from 'fastest-levenshtein';
import { locate, nearest, type Report, type Source } from '../../core/index.ts';
import { SETTINGS } from '../parameters/settings.ts';
import { type Entry, readEntries } from '../parameters/skin-file.ts';
import { variableName } from '../parameters/variable-name.ts';
import { isBuiltInParameter, SEEDS, STANDARD_PARAMETERS } from '../standard/parameters.ts';

/** Logos and fonts are for the pages, and need no sheet. */
const ASSET = /^(?:logo|favicon)(?![a-z])|^fontFaces$|(?:Logo|Favicon|FontFaces)$/;

/** Warns of each line that a later one with the same key overrules. */
export function checkDuplicates(source: Source, report: Report): void {
  const lines = readEntries(source);
  const entries = new Map(lines.map((entry) => [entry.key, entry]));
  for (const { key, keyAt } of lines) {
    const last = entries.get(key)?.keyAt;
    if (!last || last.offset === keyAt.offset) continue;
    const message = `${key} is set again on line ${source.locate(last.offset).line}, so this line has no effect.`;
    report.warn(message, 'Remove one of the two.', locate(keyAt));
  }
}

/**
 * Warns of keys that nothing reads, as misspelt where a known name is near.
 * `used` holds the parameters and variables that sheets and other parameters ask for, and those of base skins
 * from elsewhere. It is not complete when a sheet could not be read.
 */
export function checkUnused(
  entries: Iterable<Entry>,
  used: ReadonlySet<string>,
  isComplete: boolean,
  report: Report,
): void {
  const isKnown = (key: string): boolean =>
    SETTINGS.has(key) || isBuiltInParameter(key) || ASSET.test(key) || used.has(key) || used.has(variableName(key));
  for (const { key, keyAt } of entries) {
    if (isKnown(key)) continue;
    const side = /^(?:light|dark)\.(.+)/.exec(key)?.[1];
    if (side && isKnown(side)) {
      const cure = 'Give the skin a seedColor or colorScheme=light dark, or take the prefix away.';
      report.warn(`${key} does not set ${side} here, since this skin has no sides.`, cure, locate(keyAt));
      continue;
    }
    const known = [...STANDARD_PARAMETERS.keys(), ...SEEDS.keys(), ...SETTINGS, ...used].filter(
      (name) => !name.startsWith('--'),
    );
    const meant = meantBy(key, known);
    // The build warns of a key that is wrong only in case.
    if (meant?.toLowerCase() === key.toLowerCase() && (isBuiltInParameter(meant) || SETTINGS.has(meant))) continue;
    if (meant) {
      report.warn(`Nothing reads "${key}", which looks misspelt.`, `Did you mean "${meant}"?`, locate(keyAt));
    } else if (isComplete) {
      const cure = `Remove it. If your pages use var(${variableName(key)}), put "# skin-check-ignore" on the line above.`;
      report.warn(`No stylesheet or parameter uses "${key}".`, cure, locate(keyAt));
    }
  }
}

function meantBy(key: string, known: string[]): string | undefined {
  // People write generalFontSize for generalSizeFont, and leave off the Color.
  const words = (name: string): string => variableName(name).split('-').sort().join();
  const reordered = known.find((name) => words(name) === words(key) || name === `${key}Color`);
  const near = nearest(key, known);
  // Names share long endings, and cardBackgroundColor is no slip for tabBackgroundColor.
  return reordered ?? (near && distance(near.toLowerCase(), key.toLowerCase()) <= 2 ? near : undefined);
}
