import {
  childElements,
  type Location,
  parseXml,
  Report,
  type Resource,
  textOf,
  type XmlElement,
} from '../../core/index.ts';
import { sourceOf } from './sources.ts';

export interface ContextParameter {
  value: string;
  location: Location;
}

/** The context parameters of RichFaces, by name. */
export type WebXml = Map<string, ContextParameter>;

/** The application's web.xml: of several, the first that speaks of RichFaces. */
export function readWebXml(files: readonly Resource[], report: Report): WebXml | undefined {
  const faults = new Report();
  const found = files
    .filter(({ name }) => /^(?:WEB-INF\/)?web\.xml$/.test(name))
    .flatMap((file) => faults.attempt(() => [contextParameters(file)]) ?? []);
  for (const { message, location } of faults.diagnostics) {
    report.warn(`${message} Its settings were not read.`, 'Mend it, and import again.', location);
  }
  const [first, ...others] = found.filter(({ size }) => size);
  for (const [name, { value, location }] of others.flatMap((other) => [...other])) {
    if (!/skin/i.test(name) || first?.get(name)?.value === value) continue;
    report.warn(`${name} is left out: the settings come from another web.xml.`, 'Import each war by itself.', location);
  }
  return first ?? found[0];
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
