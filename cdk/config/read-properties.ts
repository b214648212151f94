import { type JsonFile, type JsonPath, kebabCase, type Report } from '../../core/index.ts';
import { checkType, expectation } from './check-type.ts';
import type { Property } from './model.ts';
import { propertyNameProblem } from './names.ts';
import type { PropertyConfig } from './schema.ts';

const IMPLIED_DEFAULTS: Partial<Record<Property['type'], unknown>> = { boolean: false, list: [] };

export function toProperty(name: string, { attribute, ...config }: PropertyConfig): Property {
  // The attribute of trusted markup says in its name that it is not escaped.
  const usual = config.type === 'html' ? `unsafe-${kebabCase(name)}` : kebabCase(name);
  return {
    name,
    ...config,
    default: config.default ?? IMPLIED_DEFAULTS[config.type],
    attribute: attribute === false || config.type === 'function' ? undefined : (attribute ?? usual),
    ...(name === 'style' && { isNative: true }),
  };
}

/** Reports what the schema cannot say about the properties at `path`. */
export function checkProperties(
  properties: Record<string, PropertyConfig>,
  json: JsonFile,
  path: JsonPath,
  isInput: boolean,
  report: Report,
): void {
  for (const [name, config] of Object.entries(properties)) {
    const complain = (key: string, message: string, cure: string): void =>
      report.error(message, cure, json.locate([...path, name, key]));
    const problem = propertyNameProblem(name, isInput);
    if (problem) report.error(`"${name}" cannot name a property.`, problem, json.locate([...path, name], 'key'));
    checkType(config, json, [...path, name], report);

    const wanted = config.default === undefined ? undefined : expectation(config.default, config);
    if (wanted) complain('default', `The default of "${name}" does not fit its type.`, `Give ${wanted}.`);
    if (config.required && config.default !== undefined) {
      complain('default', `"${name}" is required, so its default would never be used.`, 'Remove one of the two.');
    }
    const { attribute } = toProperty(name, config);
    if (config.reflect && !attribute) complain('reflect', `"${name}" has no attribute to reflect to.`, 'Remove this.');
    if (!config.attribute) continue;
    if (!/^[a-z][a-z\d-]*$/.test(config.attribute) || /^(?:on[a-z]+|class|style|id|slot)$/.test(config.attribute)) {
      const cure = 'Use a lower-case name that HTML has no meaning for.';
      complain('attribute', `"${config.attribute}" cannot be a property's attribute.`, cure);
    } else if (config.type === 'html' && !config.attribute.startsWith('unsafe-')) {
      complain('attribute', 'The attribute of trusted markup must say so.', 'Start its name with "unsafe-".');
    }
  }
}
