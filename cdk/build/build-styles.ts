import { basename, join } from 'node:path';
import postcss from 'postcss';
import { listFiles, type Report } from '../../core/index.ts';
import { compileComponentStyles, type ParameterUse } from '../../skins/index.ts';
import type { ComponentModel, Library } from '../config/model.ts';
import { resolveHostSelectors } from './host-selectors.ts';
import { SHEET } from './resources.ts';
import { splitShorthands } from './split-shorthands.ts';

export interface Styles {
  /** One stylesheet for some components, with the library's shared rules. */
  sheetFor(components: ComponentModel[]): string;
  usesOf(component: ComponentModel): ParameterUse[];
  images: Map<string, Uint8Array>;
}

const SLOT_RULES = 'cdk-slot:not([hidden]) {\n  display: contents;\n}';

export async function buildStyles(library: Library, report: Report): Promise<Styles> {
  const { sourceDir, components, config } = library;
  const sharedDir = join(sourceDir, 'resources');
  // A sheet with no owner is shared by all. Components in one folder own its sheets together.
  const owners = new Map<string, ComponentModel[]>(sheetsIn(sharedDir).map((file) => [file, []]));
  for (const component of components) {
    for (const file of sheetsIn(join(component.dir, 'resources')))
      owners.set(file, [...(owners.get(file) ?? []), component]);
  }
  const roots = [sourceDir, ...(listFiles(sharedDir).length ? [sharedDir] : [])];
  const { sheets, images } = await compileComponentStyles([...owners.keys()], {
    roots,
    report,
    fallbackSkin: config.fallbackSkin,
  });

  const tags = components.map(({ tag }) => tag);
  const rooted = components.filter(({ slots }) => slots.length).map(({ tag }) => tag);
  const parts = sheets.map(({ file, css, uses }) => {
    const [ownedBy, root] = [owners.get(file) ?? [], postcss.parse(css)];
    resolveHostSelectors(root, ownedBy.length ? ownedBy.map(({ tag }) => tag) : tags, tags, rooted);
    splitShorthands(root);
    // These cannot stand inside a layer.
    const imports: string[] = [];
    root.walkAtRules(/^(?:import|charset)$/i, (rule) => {
      if (rule.name === 'import') imports.push(`${rule};`);
      rule.remove();
    });
    return { ownedBy, imports, uses, css: root.toString().trim() };
  });

  return {
    images,
    usesOf: (component) => parts.filter(({ ownedBy }) => ownedBy.includes(component)).flatMap(({ uses }) => uses),
    sheetFor(wanted) {
      const shared = parts.filter(({ ownedBy }) => !ownedBy.length);
      const own = parts.filter(({ ownedBy }) => ownedBy.some((owner) => wanted.includes(owner)));
      return [
        // A skin's sheet for standard controls is in the first layer, whichever of the two files a page links first.
        '@layer skin-controls, cdk.shared, cdk.components;',
        ...new Set([...shared, ...own].flatMap(({ imports }) => imports)),
        layer('shared', [SLOT_RULES, ...shared.map(({ css }) => css)]),
        layer(
          'components',
          own.map(({ css }) => css),
        ),
      ].join('\n');
    },
  };
}

/** A sheet whose name starts with `_` is only for others to import. */
function sheetsIn(dir: string): string[] {
  return listFiles(dir)
    .filter((path) => SHEET.test(path) && !basename(path).startsWith('_'))
    .map((path) => join(dir, path));
}

function layer(name: string, sheets: string[]): string {
  return `@layer cdk.${name} {\n${sheets.join('\n\n')}\n}\n`;
}
