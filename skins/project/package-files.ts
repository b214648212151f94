import { formatJson } from '../../core/index.ts';
import type { Format } from '../outputs/format-names.ts';

import type { PackageExports } from '../outputs/output.ts';

export interface PackageContents {
  formats: ReadonlySet<Format>;
  skinNames: readonly string[];
  hasImages: boolean;
  hasMarkupImages: boolean;
  /** Those of the outputs. */
  exports: PackageExports;
}

/** The built package's package.json. `fields` are those that it takes over from the project. */
export function formatPackageJson(
  fields: Record<string, unknown>,
  { formats, hasImages, hasMarkupImages, exports }: PackageContents,
): string {
  const paths = [
    hasImages && './images/*',
    hasMarkupImages && './markup/*',
    formats.has('sources') && './sources/*',
    './skin-manifest.json',
    './package.json',
  ].filter((pattern) => pattern !== false);
  return formatJson({
    ...fields,
    type: 'module',
    ...(formats.has('js') && { main: './index.js', types: './index.d.ts' }),
    exports: { ...exports, ...Object.fromEntries(paths.map((path) => [path, path])) },
    sideEffects: ['*.css', '*.scss'],
  });
}

const LISTED_SKINS = 20;

/** The built package's README: what its users can import. */
export function formatReadme(
  fields: Record<string, unknown>,
  { formats, skinNames, exports }: PackageContents,
): string {
  const [name, skin] = [String(fields.name), skinNames[0]];
  const rows: [Format, path: string, use: string][] = [
    ['css', `/${skin}.css`, 'The skin for a whole page: `--skin-*` variables and its rules'],
    ['scoped', `/${skin}.scoped.css`, `The same, for \`data-skin="${skin}"\` and what is inside it`],
    ['controls', `/${skin}.controls.css`, 'Skins all standard HTML controls'],
    ['controls', `/${skin}.control-classes.css`, 'Skins only controls with a class, such as `rich-button`'],
    ['scss', `/${skin}.scss`, 'Sass variables'],
    ['tokens', `/${skin}.tokens.json`, 'Design tokens'],
    ['js', '', '`skins`, `skinNames`, `pairs`, `applySkin(name, element?)` and `setColorScheme(scheme)`'],
  ];
  const bridges = Object.keys(exports).flatMap((path) => {
    const match = /^\.\/bridges\/([\w-]+)(?:\.css)?$/.exec(path);
    return match ? [match] : [];
  });
  const more = skinNames.length > LISTED_SKINS ? `, and ${skinNames.length - LISTED_SKINS} more` : '';
  return [
    `# ${name}\n`,
    ...(fields.description ? [`${fields.description}\n`] : []),
    `Skins: ${skinNames.slice(0, LISTED_SKINS).join(', ')}${more}.\n`,
    '| Import | Gives |\n| --- | --- |',
    ...rows.filter(([format]) => formats.has(format)).map(([, path, use]) => `| \`${name}${path}\` | ${use} |`),
    ...bridges.map(([path, library]) => `| \`${name}${path.slice(1)}\` | Makes ${library} wear the skin |`),
    '',
  ].join('\n');
}
