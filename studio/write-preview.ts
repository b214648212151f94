import { join } from 'node:path';
import { Report, replaceOutput, type WriteFile } from '../core/index.ts';
import { parseColor, toHex } from '../gradients/index.ts';
import {
  measureContrast,
  overlay,
  type PipelineOptions,
  projectSkinFiles,
  requireSkinProject,
  type Skin,
  type SkinProject,
  SkinRenderer,
} from '../skins/index.ts';
import { makeGallery } from './gallery/gallery.ts';
import { galleryPage, type IndexPage, indexPage } from './gallery/pages.ts';

const MINIATURE = {
  page: 'generalBackgroundColor',
  header: 'headerBackgroundColor',
  text: 'generalTextColor',
  button: 'buttonBackgroundColor',
};

/**
 * Writes the gallery in each of a project's skins into `preview/`, and gives the path of its first page.
 *
 * @example
 * ```ts
 * import { writePreview } from 'skinsmith';
 *
 * console.log(`Open ${await writePreview('acme')}`);
 * ```
 */
export async function writePreview(dir = '.', options: PipelineOptions = {}): Promise<string> {
  const project = await requireSkinProject(dir, new Report());
  const folder = join(project.dir, 'preview');
  await replaceOutput(folder, (write) => produce(project, options, write));
  return join(folder, 'index.html');
}

async function produce(project: SkinProject, overrides: PipelineOptions, write: WriteFile): Promise<void> {
  const options = overlay(project.options, overrides);
  const renderer = new SkinRenderer({ roots: project.roots, options, project });
  const gallery = await makeGallery(project.package);
  const files = [...projectSkinFiles(project, new Report())];
  const skins: IndexPage['skins'] = [];
  const written = new Set<string>();
  for (const [index, [name, resource]] of files.entries()) {
    const { skin, stylesheets, images } = await renderer.render(
      ({ catalogue }) => catalogue.loadFile(resource),
      ['css', 'controls.css'],
    );
    for (const [kind, css] of stylesheets) write(`skins/${name}.${kind}`, css);
    for (const [path, bytes] of images) if (!written.has(path) && written.add(path)) write(`skins/${path}`, bytes);
    const neighbours = [files[index - 1]?.[0], files[index + 1]?.[0]].flatMap((other) => other ?? []);
    const page = galleryPage(gallery, {
      title: name,
      linked: [...stylesheets.keys()].map((kind) => `skins/${encodeURIComponent(name)}.${kind}`),
      links: [{ href: 'index.html', text: 'All skins' }, ...neighbours.map((text) => ({ href: hrefOf(text), text }))],
    });
    write(`${name}.skin.html`, page);
    const pairs = measureContrast(skin, options.gradientTypes);
    const failing = pairs.filter(({ passes }) => !passes).length;
    skins.push({ name, href: hrefOf(name), colors: miniatureOf(skin), failing, pairs: pairs.length });
  }
  for (const [path, bytes] of gallery.files) write(path, bytes);
  const { name, version } = project.package.fields;
  write('index.html', indexPage({ title: `${name} ${version}`, skins }));
  write('.gitignore', '*\n');
}

const hrefOf = (skin: string): string => `${encodeURIComponent(skin)}.skin.html`;

function miniatureOf(skin: Skin): Record<string, string> {
  return Object.fromEntries(
    Object.entries(MINIATURE).flatMap(([part, parameter]) => {
      const color = parseColor(skin.get(parameter) ?? '');
      return color ? [[part, toHex(color)]] : [];
    }),
  );
}
