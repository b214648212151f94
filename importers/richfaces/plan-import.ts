import { basename, isAbsolute, relative, sep } from 'node:path';
import { byCodeUnit, type Diagnostic } from '../../core/index.ts';
import { type Plan, renderTemplates } from '../../generators/index.ts';
import type { Draft } from './draft.ts';

/** The skin files, and these files of styles/. */
export function planCopies(draft: Draft, styles: readonly string[]): Plan['files'] {
  const entries = [
    ...draft.skins.list('').map((name) => [`skins/${name}`, draft.skins.read(name)] as const),
    ...styles.map((name) => [`styles/${name}`, draft.styles.read(name)] as const),
  ];
  return new Map(entries.sort(([a], [b]) => byCodeUnit(a, b)));
}

export interface ImportNotes {
  dir: string;
  /** The paths of the sources. */
  sources: readonly string[];
  links: readonly string[];
  warnings: readonly Diagnostic[];
}

/** IMPORT.md. It names the sources without the folders that they lay in, which mean nothing on another machine. */
export function planNotes({ dir, sources, links, warnings }: ImportNotes): Plan['files'] {
  const shorten = (text: string): string =>
    sources.reduce((rest, source) => rest.replaceAll(source, () => basename(source)), text).replace(/\p{Cc}/gu, ' ');
  const placeOf = (file: string): string => {
    const inProject = relative(dir, file);
    return /^(?:skins|styles)[/\\]/.test(inProject) && !isAbsolute(inProject) ? inProject : shorten(file);
  };
  const notes = warnings.map(({ message, cure, location }) => ({
    place: location ? `${placeOf(location.file).replaceAll(sep, '/')}:${location.line}` : '',
    message: shorten(message).replaceAll('<', '\\<'),
    cure: shorten(cure).replaceAll('<', '\\<'),
  }));
  return renderTemplates('skin-import', {
    sources: sources.map((source) => basename(source)).join(', '),
    links,
    notes,
  });
}
