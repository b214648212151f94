import { basename, dirname, join } from 'node:path';
import { didYouMean, isFile, JsonFile, type Report, validate } from '../../core/index.ts';
import { checkType } from './check-type.ts';
import { refuseNewerFormat } from './format-version.ts';
import { BUILT_IN_GROUPS } from './groups.ts';
import { warnOfGuessedEncoding } from './guessed-encoding.ts';
import type { ComponentModel, Property } from './model.ts';
import { componentNameProblem, pascalCase, SLOT_NAME } from './names.ts';
import { checkProperties, toProperty } from './read-properties.ts';
import { type ComponentConfig, componentSchema, type LibraryConfig } from './schema.ts';

export const CONFIG_ENDING = '.component.json';

/** Reads a component's config. What leaves it unreadable is thrown; other faults go to the report. */
export function readComponent(configFile: string, library: LibraryConfig, report: Report): ComponentModel {
  warnOfGuessedEncoding(configFile, report);
  const json = JsonFile.read(configFile);
  refuseNewerFormat(json.value, json);
  const config = validate(json, componentSchema);
  const [dir, name] = [dirname(configFile), basename(configFile, CONFIG_ENDING)];
  const problem = componentNameProblem(name);
  if (problem) throw json.source.fault(0, `"${name}", the name of this file, cannot name a component.`, problem);
  const [templateFile, scriptFile] = [join(dir, `${name}.hbs`), join(dir, `${name}.ts`)];
  if (!isFile(templateFile))
    throw json.source.fault(0, 'This component has no renderer.', `Add ${name}.hbs beside it.`);
  warnOfGuessedEncoding(templateFile, report);
  checkEventsAndSlots(config, json, report);

  return {
    name,
    className: pascalCase(name),
    tag: `${library.prefix}-${name}`,
    description: config.description,
    formAssociated: config.formAssociated ?? false,
    properties: readProperties(config, json, library, report),
    events: Object.entries(config.events ?? {}).map(([event, { bubbles = true, cancelable = false, ...rest }]) => ({
      name: event,
      ...rest,
      bubbles,
      cancelable,
    })),
    slots: Object.entries(config.slots ?? {}).map(([slot, rest]) => ({ name: slot, ...rest })),
    uses: config.uses ?? [],
    examples: (config.examples ?? []).map((example) => ({ ...example, html: [example.html].flat().join('\n') })),
    json,
    dir,
    configFile,
    templateFile,
    ...(isFile(scriptFile) && { scriptFile }),
  };
}

function readProperties(config: ComponentConfig, json: JsonFile, library: LibraryConfig, report: Report): Property[] {
  const { attributeGroups = [], formAssociated = false, properties: own = {} } = config;
  const groups = new Map(Object.entries({ ...BUILT_IN_GROUPS, ...library.attributeGroups }));
  for (const [index, group] of attributeGroups.entries()) {
    if (groups.has(group)) continue;
    const cure = didYouMean(group, groups.keys(), `The groups are: ${[...groups.keys()].join(', ')}.`);
    report.error(`There is no attribute group "${group}".`, cure, json.locate(['attributeGroups', index]));
  }
  checkProperties(own, json, ['properties'], formAssociated, report);
  const shared = [...(formAssociated ? ['input'] : []), ...attributeGroups].map((group) => groups.get(group));
  // The component's own come first in the docs, and win over a group's.
  const merged: typeof own = Object.assign({ ...own }, ...shared, own);
  const properties = Object.entries(merged).map(([name, property]) => toProperty(name, property));

  const owners = new Map<string | undefined, string>();
  for (const { name, attribute } of properties) {
    const other = attribute && owners.get(attribute);
    const location = (): ReturnType<JsonFile['locate']> => json.locate(['properties', name], 'key');
    if (other) report.error(`"${name}" and "${other}" share the attribute "${attribute}".`, 'Rename one.', location());
    owners.set(attribute, name);
  }
  if (formAssociated && !merged.value) {
    const location = json.locate(['formAssociated']);
    report.error('A component that takes part in forms needs a value.', 'Add the property "value".', location);
  } else if (formAssociated && merged.value?.reflect) {
    const location = json.locate(['properties', 'value', 'reflect']);
    report.error('The "value" attribute is what a form resets to, so it cannot reflect.', 'Remove this.', location);
  }
  return properties;
}

function checkEventsAndSlots({ events = {}, slots = {} }: ComponentConfig, json: JsonFile, report: Report): void {
  for (const [name, { detail }] of Object.entries(events)) {
    if (detail) checkType(detail, json, ['events', name, 'detail'], report);
    if (/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name)) continue;
    const cure = 'Use lower or kebab case, such as "row-select": not every framework can listen for other names.';
    report.error(`"${name}" cannot name an event.`, cure, json.locate(['events', name], 'key'));
  }
  for (const name of Object.keys(slots)) {
    if (name === '*' || SLOT_NAME.test(name)) continue;
    const cure = 'Use letters, digits and hyphens. The slot with no name is "default".';
    report.error(`"${name}" cannot name a slot.`, cure, json.locate(['slots', name], 'key'));
  }
}
