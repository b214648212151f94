import {
  type ComponentConfig,
  type PropertyConfig,
  propertyNameProblem,
  SLOT_NAME,
  type TypeName,
} from '../../cdk/index.ts';
import { propertiesOfEntity } from './entity-groups.ts';
import { javaLiteral, typeOfJava } from './java.ts';
import type { LegacyComponent } from './read-legacy.ts';
import type { LegacyProperty } from './read-properties.ts';

/** Something in the old configuration that the new component does not have. */
export interface LeftOut {
  name: string;
  reason: string;
}

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const AJAX_ENTITIES = [
  'ajax_component_attributes',
  'ajax_output_attributes',
  'ajax_region_attributes',
  'ext_forceId_attribute',
  'user_role_attributes',
];
const JSF_ONLY = new Set([
  ...words(`
    rendered binding immediate converter validator action actionExpression requiredMessage validatorMessage
    converterMessage localValueSet valid var reRenderAfterComplete datafld datasrc dataformatas`),
  ...AJAX_ENTITIES.flatMap((entity) => propertiesOfEntity(entity) ?? []),
]);
const GLOBAL_ATTRIBUTES = words('id title dir lang accesskey tabindex');
const DOM_EVENTS = new Set([...(propertiesOfEntity('html_events') ?? []), 'onblur', 'onfocus']);
const IN_INPUT_GROUP = words('name disabled readonly required');
/** The types of properties that only an entity names. The others are strings. */
const BOOLEANS = words('disabled readonly required ismap showSummary showDetail globalOnly escape itemDisabled');
const NUMBERS = words('size maxlength cols rows first columns');

export function convertComponent(legacy: LegacyComponent): { config: ComponentConfig; leftOut: LeftOut[] } {
  const has = (name: string): boolean => legacy.properties.some((property) => property.name === name);
  // A tab panel is an input to JSF too, but only a real control can be disabled.
  const isInput = has('valueChangeListener') && has('disabled');
  const leftOut = legacy.javaParts.map((name) => ({ name, reason: 'Java templates and classes' }));
  const properties: Record<string, PropertyConfig> = isInput ? { value: { type: 'string' } } : {};
  const events: NonNullable<ComponentConfig['events']> = isInput ? { change: {} } : {};

  for (const property of legacy.properties) {
    const { name, description } = property;
    const isInGroup = name === 'style' || name === 'styleClass' || (isInput && IN_INPUT_GROUP.has(name));
    if (isInGroup) continue;
    const reason = whyLeftOut(property, isInput);
    if (reason) leftOut.push({ name, reason });
    else if (isHandler(property))
      events[name.slice(2).toLowerCase()] = {
        description: description?.replace(/^HTML: (?:a )?script expression; /i, ''),
      };
    else properties[name] = convertProperty(property, leftOut);
  }
  const slots: NonNullable<ComponentConfig['slots']> = { default: { description: 'The children of the tag.' } };
  for (const { name, description } of legacy.facets) {
    if (SLOT_NAME.test(name)) slots[name] = { description };
    else leftOut.push({ name, reason: 'Facets whose names cannot name a slot' });
  }
  const config = {
    description: legacy.description,
    formAssociated: isInput || undefined,
    attributeGroups: ['style'],
    properties,
    events,
    slots,
  };
  return { config, leftOut };
}

function isHandler({ name, javaType = 'String' }: LegacyProperty): boolean {
  return /^on[a-z]{3,}$/i.test(name) && javaType.endsWith('String');
}

function whyLeftOut(property: LegacyProperty, isInput: boolean): string | undefined {
  const { name, javaType, isHidden } = property;
  if (isHidden) return 'Hidden in RichFaces too';
  if (JSF_ONLY.has(name) || name.endsWith('Listener') || javaType?.startsWith('javax.'))
    return 'Only JSF has a use for these';
  if (GLOBAL_ATTRIBUTES.has(name)) return 'Every element has these attributes';
  if (DOM_EVENTS.has(name)) return 'Every element has these events';
  if (javaType && !typeOfJava(javaType)) return 'Their types are Java classes';
  return !isHandler(property) && propertyNameProblem(name, isInput)
    ? 'These cannot name a property of an element'
    : undefined;
}

function convertProperty(
  { name, javaType, description, javaDefault, isRequired }: LegacyProperty,
  leftOut: LeftOut[],
): PropertyConfig {
  const literal = javaDefault === undefined ? null : javaLiteral(javaDefault);
  const guess: TypeName = BOOLEANS.has(name) ? 'boolean' : NUMBERS.has(name) ? 'number' : 'string';
  // The default is all that tells what an Object holds.
  const told =
    javaType?.endsWith('Object') && literal !== null && literal !== undefined
      ? (typeof literal as TypeName)
      : undefined;
  const type = told ?? (javaType ? typeOfJava(javaType) : undefined) ?? guess;
  const fits = typeof literal === type;
  if (literal !== null && literal !== '' && !fits)
    leftOut.push({ name: `${name} = ${javaDefault}`, reason: 'Defaults that Java computes' });
  const initial = fits && literal !== '' ? literal : undefined;
  return { type, description, default: initial, required: (isRequired && initial === undefined) || undefined };
}
