import { childElements, didYouMean, type Report, type XmlElement } from '../../core/index.ts';
import { ENTITY_NAMES, propertiesOfEntity } from './entity-groups.ts';
import { type EntityUse, FRAGMENT_ENDING, field, type LegacyFile, named, textIn } from './legacy-file.ts';

export interface LegacyProperty {
  name: string;
  javaType?: string;
  description?: string;
  /** A Java expression. */
  javaDefault?: string;
  isRequired?: boolean;
  isHidden?: boolean;
}

/** `fragments` are the `.ent` files that the user has named, by file name. */
export function readProperties(
  component: XmlElement,
  config: LegacyFile,
  fragments: ReadonlyMap<string, LegacyFile>,
  report: Report,
): LegacyProperty[] {
  const properties = new Map<string, LegacyProperty>();
  const included = new Set<LegacyFile>();

  const include = ({ name: entity, offset }: EntityUse, { source }: LegacyFile): void => {
    const fileName = config.entityFiles.get(entity) ?? '';
    const fragment = fragments.get(fileName);
    const names = propertiesOfEntity(entity);
    if (fragment) {
      if (!included.has(fragment)) read(fragment.root, fragment);
    } else if (names) {
      for (const name of names) if (!properties.has(name)) properties.set(name, { name });
    } else {
      const cure = FRAGMENT_ENDING.test(fileName)
        ? `To have them, import again with ${fileName} as one more file.`
        : didYouMean(entity, ENTITY_NAMES, 'Add them to the new config by hand.');
      report.warn(`The properties of &${entity}; are not known, and were left out.`, cure, source.locate(offset));
    }
  };

  const read = (parent: XmlElement, file: LegacyFile): void => {
    included.add(file);
    const holders = [parent, ...named(parent, 'properties')];
    for (const use of file.entities) if (holders.some((holder) => holdsDirectly(holder, use))) include(use, file);
    for (const element of holders.flatMap((holder) => named(holder, 'property'))) {
      const name = field(element, 'name');
      if (name) properties.set(name, amended(properties.get(name) ?? { name }, element));
      else
        report.warn('This property has no name, and was left out.', 'Add <name>.', file.source.locate(element.offset));
    }
  };

  read(component, config);
  return [...properties.values()];
}

function holdsDirectly(holder: XmlElement, use: EntityUse): boolean {
  const holds = ({ offset, end }: XmlElement): boolean => offset < use.offset && use.offset < end;
  return holds(holder) && !childElements(holder).some(holds);
}

/** As in RichFaces, a later mention of a property adds to the earlier ones. */
function amended(earlier: LegacyProperty, element: XmlElement): LegacyProperty {
  const flag = (attribute: string): boolean | undefined => {
    const value = element.attributes.get(attribute)?.value;
    return value === undefined ? undefined : value.trim().toLowerCase() === 'true';
  };
  return {
    name: earlier.name,
    javaType: field(element, 'classname') ?? earlier.javaType,
    description: field(element, 'description') ?? earlier.description,
    javaDefault: textIn(element, 'defaultvalue') || earlier.javaDefault,
    isRequired: flag('required') ?? earlier.isRequired,
    // `disabled` takes away a property that the Java class or an entity has brought.
    isHidden: flag('disabled') || (flag('hidden') ?? earlier.isHidden),
  };
}
