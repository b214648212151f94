import { formatJson } from '../../core/index.ts';
import type { Format } from './formats.ts';

export interface PackageContents {
  formats: ReadonlySet<Format>;
  skinNames: readonly string[];
  hasImages: boolean;
}

/** The built package's package.json. `fields` are those that it takes over from the project. */
export function formatPackageJson(fields: Record<string, unknown>, { formats, hasImages }: PackageContents): string {
  // Patterns, so that the file stays small however many skins there are.
  const patterns = [
    (formats.has('css') || formats.has('scoped') || formats.has('controls')) && './*.css',
    formats.has('scss') && './*.scss',
    formats.has('tokens') && './*.tokens.json',
    hasImages && './images/*',
    formats.has('sources') && './sources/*',
    './skin-manifest.json',
    './package.json',
  ].filter((pattern) => pattern !== false);
  const entry = { types: './index.d.ts', default: './index.js' };
  return formatJson({
    ...fields,
    type: 'module',
    ...(formats.has('js') && { main: entry.default, types: entry.types }),
    exports: { ...(formats.has('js') && { '.': entry }), ...Object.fromEntries(patterns.map((path) => [path, path])) },
    sideEffects: ['*.css', '*.scss'],
  });
}

const LISTED_SKINS = 20;

/** The built package's README: what its users can import. */
export function formatReadme(fields: Record<string, unknown>, { formats, skinNames }: PackageContents): string {
  const [name, skin] = [String(fields.name), skinNames[0]];
  const rows: [Format, path: string, use: string][] = [
    ['css', `/${skin}.css`, 'The skin for a whole page: `--skin-*` variables and its rules'],
    ['scoped', `/${skin}.scoped.css`, `The same, for \`data-skin="${skin}"\` and what is inside it`],
    ['controls', `/${skin}.controls.css`, 'Skins all standard HTML controls'],
    ['controls', `/${skin}.control-classes.css`, 'Skins only controls with a class, such as `rich-button`'],
    ['scss', `/${skin}.scss`, 'Sass variables'],
    ['tokens', `/${skin}.tokens.json`, 'Design tokens'],
    ['js', '', '`skins`, `skinNames` and `applySkin(name, element?)`'],
  ];
  const more = skinNames.length > LISTED_SKINS ? `, and ${skinNames.length - LISTED_SKINS} more` : '';
  return [
    `# ${name}\n`,
    ...(fields.description ? [`${fields.description}\n`] : []),
    `Skins: ${skinNames.slice(0, LISTED_SKINS).join(', ')}${more}.\n`,
    '| Import | Gives |\n| --- | --- |',
    ...rows.filter(([format]) => formats.has(format)).map(([, path, use]) => `| \`${name}${path}\` | ${use} |`),
    '',
  ].join('\n');
}
