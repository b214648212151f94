import { findIn, type Resource } from '../../core/index.ts';
import {
  type ImageRequests,
  markupImagesOf,
  type Pipeline,
  type Skin,
  SkinStylesheets,
  type Template,
  validateSkin,
} from '../../skins/index.ts';
import type { Draft } from './draft.ts';
import { textOrBlank } from './sources.ts';

export interface Trial {
  /** Its report has what a build would say, and its path the files that a build would read. */
  pipeline: Pipeline;
  skins: Skin[];
}

/** Does all that a build does, short of drawing images and writing. */
export function trialBuild(draft: Draft): Trial {
  const pipeline = draft.pipeline();
  const { report, catalogue } = pipeline;
  const load = (names: readonly string[] | undefined): Template[] | undefined =>
    names?.flatMap((name) => findIn(draft.styles, name) ?? []).map((sheet) => pipeline.sheets.load(sheet));
  const sheets = { components: load(draft.config.sheets), controls: load(draft.config.controlSheets) };
  const skins = draft.skinNames.flatMap((name) => report.attempt(() => catalogue.load(name)) ?? []);
  const markupImages = markupImagesOf(pipeline);
  for (const skin of skins) {
    validateSkin(skin, report);
    const stylesheets = report.attempt(() => new SkinStylesheets(skin, sheets, pipeline));
    if (!stylesheets) continue;
    report.attempt(() => stylesheets.parts('css'));
    report.attempt(() => stylesheets.parts('controls.css'));
    noteImageFiles(stylesheets.images, pipeline);
    noteImageFiles(new Map(markupImages.requests(skin).map(({ token, request }) => [token, request])), pipeline);
  }
  return { pipeline, skins };
}

/** The files under styles/ and the aliases that the project needs: for its build, and for its spare sheets. */
export function neededStyles(draft: Draft, { pipeline, skins }: Trial): { files: string[]; aliases: Set<string> } {
  // Faults in what is not built are no concern of the import.
  const spare = draft.pipeline();
  for (const sheet of [...draft.spareSheets].flatMap((name) => findIn(draft.styles, name) ?? [])) {
    const template = spare.sheets.load(sheet);
    for (const skin of skins.slice(0, 1)) {
      const filler = spare.filler(skin, 'literal');
      filler.fill(template);
      noteImageFiles(filler.images, spare);
    }
  }
  const ofBroken = [...draft.spareSheets].filter((name) => draft.styles.hidden.has(name));
  const used = [
    ...pipeline.path.used.values(),
    ...spare.path.used.values(),
    ...ofBroken.flatMap((name) => filesNamedIn(name, draft, spare)),
  ];
  return {
    files: [...used.filter(({ root }) => root === draft.styles).map(({ name }) => name), ...draft.spareSheets],
    aliases: new Set([pipeline, spare].flatMap(({ finder }) => [...finder.aliases.followed])),
  };
}

/** What a sheet that cannot be parsed seems to name, so that it is all there when the sheet is mended. */
function filesNamedIn(name: string, { styles }: Draft, { finder, path }: Pipeline): Resource[] {
  const sheet = { root: styles, name, file: styles.pathOf(name) };
  const words = textOrBlank(sheet)
    .split(/[\s"'()<>?#]+/)
    .filter((word) => /\.\w{3,5}$/.test(word));
  return words.flatMap((word) => finder.findFile(word) ?? path.findBeside(sheet, word) ?? []);
}

function noteImageFiles(requests: ImageRequests, { path }: Pipeline): void {
  for (const request of requests.values()) {
    if (request.kind === 'file') path.used.set(request.resource.file, request.resource);
  }
}
