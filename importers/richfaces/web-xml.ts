import {
  childElements,
  type Location,
  parseXml,
  Report,
  type Resource,
  textOf,
  type XmlElement,
} from '../../core/index.ts';
import { type Sources, sourceOf, textOrBlank } from './sources.ts';

export interface ContextParameter {
  value: string;
  location: Location;
}

/** The context parameters of RichFaces, by name. */
export type WebXml = Map<string, ContextParameter>;

/** The application's web.xml: of several, the likeliest that speaks of RichFaces. */
export function readWebXml({ files, paths }: Sources, report: Report): WebXml | undefined {
  const faults = new Report();
  const found = files
    .filter(({ name }) => /^(?:WEB-INF\/)?web\.xml$/.test(name))
    .sort((a, b) => rank(a, paths) - rank(b, paths))
    .flatMap((file) => faults.attempt(() => [contextParameters(file)]) ?? []);
  for (const { message, location } of faults.diagnostics) {
    report.warn(`${message} Its settings were not read.`, 'Mend it, and import again.', location);
  }
  const [first, ...others] = found.filter(({ size }) => size);
  for (const [name, { value, location }] of others.flatMap((other) => [...other])) {
    if (!/skin/i.test(name) || first?.get(name)?.value === value) continue;
    report.warn(
      `${name} is left out: the settings come from ${[...(first?.values() ?? [])][0]?.location.file}.`,
      'If this web.xml is the one that counts, name it as the first source. Import two applications one by one.',
      location,
    );
  }
  return first ?? found[0];
}

/** An IDE leaves a stub in a folder of its own. It declares no servlet, or lies beside seam-gen's real one. */
function rank(webXml: Resource, paths: readonly string[]): number {
  if (paths.includes(webXml.file)) return 0;
  if (/[/\\]resources[/\\]WEB-INF[/\\]web\.xml$/.test(webXml.file)) return 1;
  return /<(?:\w+:)?(?:servlet|filter)[\s>]/.test(textOrBlank(webXml)) ? 2 : 3;
}

/** The value that faces-config.xml starts `#{bean.property}` with. */
export function initialValue(expression: string, files: readonly Resource[]): string | undefined {
  const [, bean, property] = /^#\{\s*(\w+)\.(\w+)\s*\}$/.exec(expression) ?? [];
  const found = files
    .filter(({ name }) => /^(?:WEB|META)-INF\/(?:.*\/)?[^/]*faces[^/]*\.xml$/.test(name))
    .flatMap((file) => new Report().attempt(() => childElements(parseXml(sourceOf(file)))) ?? [])
    .filter((element) => bean && childText(element, 'managed-bean-name') === bean)
    .flatMap(childElements)
    .find((element) => childText(element, 'property-name') === property);
  return found && childText(found, 'value');
}

function contextParameters(file: Resource): WebXml {
  const source = sourceOf(file);
  const parameters: WebXml = new Map();
  for (const element of childElements(parseXml(source)).filter((child) => localName(child) === 'context-param')) {
    const [name = '', value] = [childText(element, 'param-name'), childText(element, 'param-value')];
    const location = source.locate((childNamed(element, 'param-value') ?? element).offset);
    if (value && /^org\.(?:richfaces|ajax4jsf)\./.test(name)) parameters.set(name, { value, location });
  }
  return parameters;
}

const localName = ({ name }: XmlElement): string => name.replace(/^.*:/, '');

const childNamed = (parent: XmlElement, name: string): XmlElement | undefined =>
  childElements(parent).find((child) => localName(child) === name);

function childText(parent: XmlElement, name: string): string | undefined {
  const child = childNamed(parent, name);
  return child && textOf(child).trim();
}
