import { basename, isAbsolute, relative, sep } from 'node:path';
import { byCodeUnit, type Diagnostic, type Location } from '../../core/index.ts';
import { type Plan, renderTemplates } from '../../generators/index.ts';
import { markupImagePath } from '../../skins/index.ts';
import type { MarkupImage } from './choose-markup-images.ts';
import type { Draft } from './draft.ts';
import type { ParameterPlace } from './page-parameters.ts';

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
  skins: readonly string[];
  /** The skin that the application shows. */
  skin: string;
  links: readonly string[];
  warnings: readonly Diagnostic[];
  places: readonly ParameterPlace[];
  images: readonly MarkupImage[];
  /** Sheets under styles/ that no page gets unless it links them. */
  offered: readonly string[];
}

/** IMPORT.md. It names the sources without the folders that they lay in, which mean nothing on another machine. */
export function planNotes({
  dir,
  sources,
  skins,
  skin,
  links,
  warnings,
  places,
  images,
  offered,
}: ImportNotes): Plan['files'] {
  const shorten = (text: string): string =>
    sources.reduce((rest, source) => rest.replaceAll(source, () => basename(source)), text).replace(/\p{Cc}/gu, ' ');
  const placeOf = ({ file, line }: Location): string => {
    const inProject = relative(dir, file);
    const isInProject = /^(?:skins|styles)[/\\]/.test(inProject) && !isAbsolute(inProject);
    return `${(isInProject ? inProject : shorten(file)).replaceAll(sep, '/')}:${line}`;
  };
  const cell = (text: string): string => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
  const notes = warnings.map(({ message, cure, location }) => ({
    place: location ? placeOf(location) : '',
    message: shorten(message).replaceAll('<', '\\<'),
    cure: shorten(cure).replaceAll('<', '\\<'),
  }));
  return renderTemplates('skin-import', {
    sources: sources.map((source) => basename(source)).join(', '),
    links,
    notes,
    skin,
    otherSkins: skins.filter((other) => other !== skin).join(', '),
    places: places.map(({ location, expression, parameter, variable }) => ({
      place: cell(placeOf(location)),
      expression: cell(expression),
      parameter,
      variable,
    })),
    images: images.map(({ key, attributes, name }) => ({
      key,
      attributes: attributes.join(', '),
      file: markupImagePath(skin, name),
    })),
    offered,
  });
}
