import type { Location } from '../../../core/diagnostic.ts';
import { didYouMean } from '../../../core/nearest.ts';
import type { Report } from '../../../core/report.ts';
import { Source } from '../../../core/source.ts';
import { childElements, parseXml, textOf, type XmlElement } from '../../../core/xml.ts';
import { ENTITY_NAMES, propertiesOfEntity } from './entity-groups.ts';

export interface LegacyProperty {
  name: string;
  javaType?: string;
  description?: string;
  /** A Java expression. */
  javaDefault?: string;
  isRequired?: boolean;
  isHidden?: boolean;
}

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

interface EntityUse {
  name: string;
  offset: number;
}

const SKIPPED_OR_ENTITY = /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|&(?!(?:amp|lt|gt|quot|apos);)([a-z_][\w.-]*);/gi;

export function readLegacyFile(file: string, report: Report): LegacyComponent[] {
  const source = Source.read(file);
  const { text, entities } = withoutEntities(source.text);
  const root = parseXml(new Source(file, text));
  const components = root.name === 'component' ? [root] : named(root, 'component');
  if (!components.length) {
    throw source.fault(root.offset, 'This file has no <component>.', 'Give a file from src/main/config/component.');
  }
  return components.map((element) => {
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
      properties: readProperties(element, entities, source, report),
      javaParts: [...renderers, field(element, 'superclass')].filter((part) => part !== undefined),
      location: source.locate(element.offset),
    };
  });
}

/** Blanks the entities that only the DTD declares, so that every offset stays as it is. */
function withoutEntities(original: string): { text: string; entities: EntityUse[] } {
  const declared = new Set(Array.from(original.matchAll(/<!ENTITY\s+(\S+)\s+(["'])[^<]*?\2/g), ([, name]) => name));
  const entities: EntityUse[] = [];
  const text = original.replace(SKIPPED_OR_ENTITY, (whole, name: string | undefined, offset: number) => {
    if (!name || declared.has(name)) return whole;
    entities.push({ name, offset });
    return ' '.repeat(whole.length);
  });
  return { text, entities };
}

/** As in RichFaces, a later mention of a property adds to the earlier ones. */
function readProperties(
  component: XmlElement,
  entities: EntityUse[],
  source: Source,
  report: Report,
): LegacyProperty[] {
  const holders = [component, ...named(component, 'properties')];
  const holds = ({ offset, end }: XmlElement, entity: EntityUse): boolean =>
    offset < entity.offset && entity.offset < end;
  const groups = entities.filter((entity) =>
    holders.some((holder) => holds(holder, entity) && !childElements(holder).some((child) => holds(child, entity))),
  );
  const properties = new Map<string, LegacyProperty>();
  for (const { name: entity, offset } of groups) {
    const names = propertiesOfEntity(entity);
    const cure = didYouMean(entity, ENTITY_NAMES, 'Add them to the new config by hand.');
    if (!names)
      report.warn(`The properties of &${entity}; are not known, and were left out.`, cure, source.locate(offset));
    for (const name of names ?? []) properties.set(name, { name });
  }
  for (const element of holders.flatMap((holder) => named(holder, 'property'))) {
    const name = field(element, 'name');
    if (!name) {
      report.warn('This property has no name, and was left out.', 'Add <name>.', source.locate(element.offset));
      continue;
    }
    const earlier = properties.get(name);
    const flag = (attribute: string): boolean | undefined => {
      const value = element.attributes.get(attribute)?.value;
      return value === undefined ? undefined : value.trim().toLowerCase() === 'true';
    };
    properties.set(name, {
      name,
      javaType: field(element, 'classname') ?? earlier?.javaType,
      description: field(element, 'description') ?? earlier?.description,
      javaDefault: textIn(element, 'defaultvalue') || earlier?.javaDefault,
      isRequired: flag('required') ?? earlier?.isRequired,
      isHidden: flag('hidden') ?? earlier?.isHidden,
    });
  }
  return [...properties.values()];
}

function named(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent ? childElements(parent).filter((child) => child.name === name) : [];
}

function textIn(parent: XmlElement | undefined, name: string): string {
  const [child] = named(parent, name);
  return child ? textOf(child).trim() : '';
}

function field(parent: XmlElement | undefined, name: string): string | undefined {
  return textIn(parent, name).replace(/\s+/g, ' ') || undefined;
}
