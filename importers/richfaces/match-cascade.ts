import type { Skin } from '../../skins/index.ts';
import type { Copy } from './copy.ts';
import type { Draft } from './draft.ts';
import { appendEntries } from './mend-skin.ts';
import type { Settings } from './settings.ts';

/** Edits the skins where a build would otherwise load other sheets than RichFaces did, or in another order. */
export function matchCascade(draft: Draft, skins: readonly Skin[], pageSheets: string[], { controls }: Settings): void {
  const { config } = draft;
  const late = pageSheets.filter((name) => config.sheets?.includes(name));
  const copyOf = ({ name }: Skin): Copy => draft.skins.copyOf(`${name}.skin.properties`);
  // "sheets" come before a skin's own sheet, and loadStyleSheets=false drops them. Neither was so for a page's sheets.
  const differs = (skin: Skin): boolean =>
    Boolean(skin.get('generalStyleSheet')) || skin.get('loadStyleSheets')?.toLowerCase() === 'false';
  if (late.length && skins.some(differs)) {
    config.sheets = config.sheets?.filter((name) => !late.includes(name));
    for (const skin of skins) {
      const paths = [skin.get('generalStyleSheet') ?? [], late.map((name) => `resource:///${name}`)].flat();
      appendEntries(
        copyOf(skin),
        [['generalStyleSheet', paths.join(', ')]],
        "The sheets that pages load come after the skin's own.",
      );
    }
  }
  for (const skin of controls.extended ? [] : skins.filter((other) => other.get('extendedStyleSheet'))) {
    appendEntries(
      copyOf(skin),
      [['extendedStyleSheet', '']],
      'At CONTROL_SKINNING_LEVEL basic, RichFaces does not load this sheet.',
    );
  }
  draft.commit();
}
