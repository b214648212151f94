import type { Diagnostic } from '../../core/index.ts';
import type { Copy } from './copy.ts';
import type { Draft } from './draft.ts';
import { setEntries } from './mend-skin.ts';
import { isStockSheet } from './stock.ts';
import type { Trial } from './trial-build.ts';

/** Most skins of RichFaces 4 leave it out on purpose. Any other standard parameter is worth its warning. */
const SQUARE_WHEN_UNSET = 'panelBorderRadius';

/**
 * RichFaces' own sheets read parameters that none of its skins has, some of them misspelt. Declaring those as unset
 * changes no rule, and spares every build dozens of warnings that are not the user's.
 */
export function declareStockParameters(draft: Draft, { pipeline, skins }: Trial): void {
  const warnings = pipeline.report.warnings.filter((warning) => isInStockSheet(warning, draft));
  const names = [...new Set(warnings.flatMap((warning) => unknownParameterOf(warning) ?? []))].sort();
  const additions = new Map<Copy, string[]>();
  for (const skin of skins) {
    const furthestBase = draft.furthestBaseOf(skin);
    const completed = pipeline.catalogue.completed(skin);
    const unknown = names.filter((name) => !skin.entry(name) && (name === SQUARE_WHEN_UNSET || !completed.get(name)));
    if (furthestBase && unknown.length)
      additions.set(furthestBase, [...(additions.get(furthestBase) ?? []), ...unknown]);
  }
  for (const [copy, unknown] of additions) {
    setEntries(
      copy,
      [...new Set(unknown)].map((name) => [name, '']),
      "RichFaces' sheets read these, and its skins leave them unset.",
    );
  }
  draft.commit();
}

/** What the build will warn of in the application's own files; of the places that lack one parameter, the first. */
export function buildWarnings(draft: Draft, { pipeline }: Trial): Diagnostic[] {
  const seen = new Set<string>();
  return pipeline.report.warnings.filter((warning) => {
    const parameter = unknownParameterOf(warning);
    if (parameter === undefined) return !isInStockSheet(warning, draft);
    return !seen.has(parameter) && seen.add(parameter);
  });
}

function isInStockSheet({ location }: Diagnostic, draft: Draft): boolean {
  return isStockSheet((location && draft.copyAt(location.file)?.[0]) ?? '');
}

function unknownParameterOf({ about }: Diagnostic): string | undefined {
  return about?.kind === 'unknown-parameter' ? about.name : undefined;
}
