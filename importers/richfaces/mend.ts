import { type Diagnostic, InputError, Report } from '../../core/index.ts';
import { SKIN_FILE_ENDING } from '../../skins/index.ts';
import type { Note } from './copy.ts';
import type { Draft } from './draft.ts';
import { mendSheet } from './mend-sheet.ts';
import { mendSkin } from './mend-skin.ts';
import { type Trial, trialBuild } from './trial-build.ts';

/** One fault can hide the next, but a real application needs only a few rounds. */
const MOST_ROUNDS = 100;

/** Takes the faults out of a draft, with a note on each, until it builds. Gives the trial that passed. */
export function mendUntilItBuilds(draft: Draft, report: Report): Trial {
  for (let round = 1; ; round++) {
    const trial = trialBuild(draft);
    const faults = trial.pipeline.report.diagnostics.filter(({ severity }) => severity === 'error');
    if (!faults.length) return trial;
    const mended = faults.filter((found) => mend(found, draft, report));
    if (!mended.length || round === MOST_ROUNDS) throw new InputError(faults);
    draft.commit();
  }
}

function mend(found: Diagnostic, draft: Draft, report: Report): boolean {
  const { location } = found;
  const [name, copy] = (location && draft.copyAt(location.file)) ?? [];
  if (!location || !name || !copy) return false;
  const offset = new Report().attempt(() => copy.source.offsetOf(location.line, location.column));
  const path = found.about?.kind === 'application-object' ? found.about.name : undefined;
  if (path !== undefined && offset !== undefined) {
    if (!Object.hasOwn(draft.config.define ?? {}, path)) copy.note(offset, defineNote(path));
    draft.config.define = { ...draft.config.define, [path]: '' };
    return true;
  }
  const isSkin = SKIN_FILE_ENDING.test(name);
  const edit = offset !== undefined && (isSkin ? mendSkin : mendSheet)(copy, offset, explain(found, draft), draft);
  if (edit) {
    copy.edit(edit);
    return true;
  }
  if (draft.styles.copies.get(name) !== copy) return false;
  leaveOut(name, draft);
  const note = {
    message: `${found.message} The file is kept, but left out of the build.`,
    cure: isSkin
      ? found.cure
      : `${found.cure} Then name it again: in "sheets" in package.json, or where a note says that it was.`,
  };
  report.warn(note.message, note.cure, location);
  return true;
}

function defineNote(path: string): Note {
  const example = /contextPath$/i.test(path) ? ', such as "/shop"' : '';
  return {
    message: `"${path}" comes from the running application. It is blank for now.`,
    cure: `Give its value${example} under "define" in package.json.`,
  };
}

/** A sheet that was left out looks like a missing one to those that name it. */
function explain({ message, cure, about }: Diagnostic, { styles }: Draft): Note {
  const missing = about?.kind === 'missing-file' ? about.name.replace(/^resource:/, '') : '';
  const path = missing.replace(/^(?:[^:]+:)?[./]*/, '');
  const name = path && [...styles.hidden].find((hidden) => `/${hidden}`.endsWith(`/${path}`));
  if (name) return { message: `styles/${name} is left out of the build.`, cure: 'Mend that sheet, then restore this.' };
  if (/^\/*org[./]richfaces(?:\/renderkit|(?:\.images)?:)/.test(missing)) {
    return { message, cure: "If it is one of RichFaces' own, import again with its jars as more sources." };
  }
  return { message, cure: cure.replace(/ at \/*(\S+) under a search root/, ' at styles/$1') };
}

function leaveOut(name: string, { styles, spareSheets, config }: Draft): void {
  styles.hidden.add(name);
  spareSheets.add(name);
  for (const key of ['sheets', 'controlSheets'] as const) {
    if (config[key]) config[key] = config[key].filter((other) => other !== name);
  }
}
