import type { Report, Source } from '../../core/index.ts';
import { readEntries } from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { attributeIn, tagsNamed } from './pages.ts';
import { isExpression, type Settings } from './settings.ts';
import { type Sources, textOrBlank } from './sources.ts';
import { isInStockJar } from './stock.ts';

const SKIN_FACTORY = 'META-INF/services/org.richfaces.skin.SkinFactory';
const STATIC_MAPPINGS = /^META-INF\/richfaces\/static-resource-mappings\.properties$/;

/** Warns of what gives the application its look, but only while it runs. */
export function warnOfWhatStays(
  { files }: Sources,
  { version, mappingFile }: Settings,
  pages: readonly Source[],
  report: Report,
): void {
  const own = files.filter(({ file }) => !isInStockJar(file));
  for (const service of own.filter(({ name }) => name === SKIN_FACTORY)) {
    const factory = /^[\w.$]+/m.exec(textOrBlank(service))?.[0];
    if (!factory || factory.startsWith('org.richfaces.')) continue;
    const cure = 'Write the values of each skin that it makes to skins/NAME.skin.properties.';
    report.warn(`${service.file} has ${factory} make skins in Java, and those are not imported.`, cure);
  }
  const mappings = own.find(
    (file) => STATIC_MAPPINGS.test(file.name) && /^[^#\n]*\.e?css\s*=/m.test(textOrBlank(file)),
  );
  if (version === 4 && (mappingFile || mappings)) {
    report.warn(
      `${mappingFile?.value ?? mappings?.file} may serve other files in place of RichFaces' sheets. The project has the originals.`,
      'Copy each replacement over the sheet that it replaces, under styles/.',
      mappingFile?.location,
    );
  }
  for (const { page, offset, tag } of tagsNamed('page', pages)) {
    const theme = attributeIn(tag, 'theme') ?? '';
    if (!isExpression(theme)) continue;
    const cure = 'Copy the theme\'s sheet to styles/, and add it to "sheets" in package.json.';
    report.warn(`This page chooses its theme as it runs, by ${theme}.`, cure, page.locate(offset));
  }
  const [editor] = tagsNamed('editor', pages).filter(({ tag }) => tag.startsWith('<rich:'));
  if (version === 3 && editor) {
    report.warn(
      "The editor's script loads its own sheets from RichFaces, and those are not imported.",
      'They keep working while RichFaces runs. The editor that replaces it brings its own.',
      editor.page.locate(editor.offset),
    );
  }
}

/** A skin that came from version 3 may name sheets which version 4 has never loaded. */
export function noteIgnoredSheets(draft: Draft, pages: readonly Source[]): void {
  for (const copy of draft.skins.copies.values()) {
    for (const { key, value, keyAt } of readEntries(copy.source)) {
      const file =
        /^(?:general|extended)StyleSheet$/.test(key) && !value.includes('/skinsmith/') && value.split(/[/:]/).at(-1);
      if (!file || pages.some(({ text }) => text.includes(file))) continue;
      copy.note(keyAt.offset, {
        message: `RichFaces 4 ignores ${key}, but the project builds this sheet.`,
        cure: 'For the look that the application has now, take the line out.',
      });
    }
  }
}
