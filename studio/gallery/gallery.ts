import type { ProjectPackage } from '../../core/index.ts';
import { browserFile } from '../browser-file.ts';
import { CONTROLS } from './controls.ts';
import { findLibraries, type GalleryLibrary } from './libraries.ts';
import { libraryFiles } from './library-files.ts';
import { OVERVIEW } from './overview.ts';
import type { Section } from './section.ts';

/** Everything that a skin is shown on. */
export interface Gallery {
  chapters: { title: string; sections: Section[] }[];
  /** By their paths from the page. */
  files: Map<string, Uint8Array>;
  stylesheets: string[];
  scripts: string[];
}

/** Without a project, only the standard controls. */
export async function makeGallery(project?: ProjectPackage): Promise<Gallery> {
  const libraries = project ? findLibraries(project) : [];
  const gallery: Gallery = {
    chapters: [
      ...libraries.filter(({ isStock }) => !isStock).map(chapterOf),
      { title: 'The skin', sections: project ? [OVERVIEW, CONTROLS] : [CONTROLS] },
      ...libraries.filter(({ isStock }) => isStock).map(chapterOf),
    ].filter(({ sections }) => sections.length),
    files: new Map(['gallery.css', 'gallery.js'].map((name) => [`assets/${name}`, browserFile(name)])),
    stylesheets: ['assets/gallery.css'],
    scripts: ['assets/gallery.js'],
  };
  for (const [index, { dist }] of libraries.entries()) {
    const folder = `assets/library-${index + 1}`;
    for (const [path, bytes] of await libraryFiles(dist)) gallery.files.set(`${folder}/${path}`, bytes);
    gallery.stylesheets.push(`${folder}/styles.css`);
    gallery.scripts.push(`${folder}/library.js`);
  }
  return gallery;
}

function chapterOf({ title, manifest }: GalleryLibrary): Gallery['chapters'][number] {
  const sections = manifest.components
    .filter(({ examples }) => examples.length)
    .map(({ name, tag, description, examples }) => ({
      id: `section-${tag}`,
      title: name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' '),
      tag,
      description,
      examples,
    }));
  return { title, sections };
}
