import { byCodeUnit } from '../../core/index.ts';
import type { LibraryManifest, ManifestComponent } from './manifest.ts';

type Cell = string | undefined;

/** A Markdown page for each component, and one that lists them, by their path in the package. */
export function referencePages({ name, components }: LibraryManifest): Map<string, string> {
  const rows = components.map((one) => [`[${code(`<${one.tag}>`)}](${one.name}.md)`, prose(one.description)]);
  return new Map([
    ['docs/index.md', page([`# ${name}`, ...section('Components', ['Element', 'Description'], rows)])],
    ...components.map((component) => [`docs/${component.name}.md`, componentPage(name, component)] as const),
  ]);
}

function componentPage(packageName: string, component: ManifestComponent): string {
  const { name, tag, className, properties, events, slots, methods, examples } = component;
  const notes = (flags: Record<string, boolean>, description: Cell): string =>
    [prose(description), ...Object.keys(flags).filter((text) => flags[text])].filter(Boolean).join(' ');
  return page([
    `# ${code(`<${tag}>`)}`,
    notes({ 'It takes part in forms.': component.formAssociated }, component.description),
    fenced(
      'js',
      [
        `import '${packageName}/${name}';`,
        `import '${packageName}/${name}.css';`,
        `import { render${className} } from '${packageName}/server'; // on a server`,
      ].join('\n'),
    ),
    ...section(
      'Properties',
      ['Property', 'Attribute', 'Type', 'Default', 'Description'],
      properties.map((one) => [
        code(one.name),
        code(one.attribute),
        code(one.typeText),
        code(JSON.stringify(one.default)),
        notes({ 'Required.': one.required, 'Reflected.': one.reflect }, one.description),
      ]),
    ),
    ...section(
      'Methods',
      ['Method', 'Description'],
      methods.map((one) => [code(one.name + one.signature), prose(one.description)]),
    ),
    ...section(
      'Events',
      ['Event', 'Detail', 'Description'],
      events.map((one) => [
        code(one.name),
        code(one.typeText),
        notes({ 'Cancelable.': one.cancelable, 'Does not bubble.': !one.bubbles }, one.description),
      ]),
    ),
    ...section(
      'Slots',
      ['Slot', 'Description'],
      slots.map((one) => [code(one.name), prose(one.description)]),
    ),
    ...section(
      'Skin parameters',
      ['Parameter', 'Selector', 'CSS property'],
      component.skinParameters
        .toSorted((a, b) => byCodeUnit(a.parameter, b.parameter))
        .map(({ parameter, selector, property }) => [code(parameter), code(selector), code(property)]),
    ),
    examples.length ? '## Examples' : '',
    ...examples.flatMap(({ title, description, html }) => [
      `### ${prose(title)}`,
      prose(description),
      fenced('html', html),
    ]),
  ]);
}

function section(title: string, head: string[], rows: Cell[][]): string[] {
  const line = (cells: Cell[]): string =>
    `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return rows.length ? [`## ${title}`, [head, head.map(() => '---'), ...rows].map(line).join('\n')] : [];
}

const page = (blocks: Cell[]): string => `${blocks.filter(Boolean).join('\n\n')}\n`;
const code = (text: Cell): Cell => text && (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
/** A tag that a description mentions is to be read, not rendered. */
const prose = (text: Cell): Cell => text?.replace(/(`[^`]*`)|</g, (_, span?: string) => span ?? '&lt;');

function fenced(language: string, text: string): string {
  const fence = text.includes('```') ? '~~~~' : '```';
  return `${fence}${language}\n${text}\n${fence}`;
}
