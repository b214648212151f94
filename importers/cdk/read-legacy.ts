import { basename, dirname } from 'node:path';
import { fault, type Location, type Report, type XmlElement } from '../../core/index.ts';
import { FRAGMENT_ENDING, field, type LegacyFile, named, parseLegacyFile } from './legacy-file.ts';
import { type LegacyProperty, readProperties } from './read-properties.ts';

/** A `<component>` of a RichFaces 3 CDK configuration. */
export interface LegacyComponent {
  tagName: string;
  description?: string;
  facets: { name: string; description?: string }[];
  properties: LegacyProperty[];
  /** Its templates, and the Java classes behind it. */
  javaParts: string[];
  location: Location;
}

const WHERE = 'Give a file from src/main/config/component.';

/** The components of some configuration files. A `.ent` file among them serves those in its folder. */
export function readLegacyFiles(paths: readonly string[], report: Report): LegacyComponent[] {
  const parse = (path: string): LegacyFile[] => report.attempt(() => [parseLegacyFile(path)]) ?? [];
  const fragments = paths.filter((path) => FRAGMENT_ENDING.test(path)).flatMap(parse);
  const configs = paths.filter((path) => !FRAGMENT_ENDING.test(path));
  if (!configs.length) throw fault('A .ent file is only a part of a configuration.', WHERE);
  const files = configs.flatMap(parse);
  const hasComponents = files.some(({ root }) => componentsIn(root).length);

  return files.flatMap((file) => {
    const { root, source } = file;
    const elements = componentsIn(root);
    if (!elements.length) {
      // Validators, converters and listeners have files of the same kind, in the same folder.
      const severity = root.name === 'components' && hasComponents ? 'warning' : 'error';
      report.add({
        severity,
        message: 'This file has no <component>.',
        cure: WHERE,
        location: source.locate(root.offset),
      });
    }
    const beside = fragments.filter((fragment) => dirname(fragment.source.file) === dirname(source.file));
    const byName = new Map(beside.map((fragment) => [basename(fragment.source.file), fragment]));
    return elements.flatMap((element) => report.attempt(() => readComponent(element, file, byName, report)) ?? []);
  });
}

const componentsIn = (root: XmlElement): XmlElement[] =>
  root.name === 'component' ? [root] : named(root, 'component');

function readComponent(
  element: XmlElement,
  file: LegacyFile,
  fragments: ReadonlyMap<string, LegacyFile>,
  report: Report,
): LegacyComponent {
  const { source } = file;
  const tagName = field(named(element, 'tag')[0], 'name') ?? field(element, 'name')?.split('.').at(-1);
  if (!tagName) throw source.fault(element.offset, 'This component has no name.', 'Add <tag><name>...</name></tag>.');
  const renderers = named(element, 'renderer').map((one) => field(one, 'template') ?? field(one, 'classname'));
  return {
    tagName,
    description: field(element, 'description'),
    facets: named(element, 'facet').map((facet) => ({
      name: field(facet, 'name') ?? '',
      description: field(facet, 'description'),
    })),
    properties: readProperties(element, file, fragments, report),
    javaParts: [...renderers, field(element, 'superclass')].filter((part) => part !== undefined),
    location: source.locate(element.offset),
  };
}
