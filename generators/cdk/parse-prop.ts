import { expectation, type PropertyConfig, propertyNameProblem, TYPE_NAMES, type TypeName } from '../../cdk/index.ts';
import { didYouMean, fault } from '../../core/index.ts';

const FORM = 'Write name:type or name:type=default, such as value:number=0 or "size:enum(small,large)=small".';

/** A property from `name:type[=default]`. An enum is `enum(a,b)` or `a|b`. */
export function parseProp(text: string, isInput: boolean): [string, PropertyConfig] {
  const [, name, typeText, initial] = /^([^:=]+):([^=]+)(?:=(.*))?$/s.exec(text) ?? [];
  if (!name || !typeText) throw fault(`"${text}" is not a property.`, FORM);
  const problem = propertyNameProblem(name, isInput);
  if (problem) throw fault(`"${name}" cannot name a property.`, problem);
  const config = parseType(typeText);
  if (initial === undefined) return [name, config];

  const value = config.type === 'string' || config.type === 'enum' ? initial : parseValue(initial);
  const wanted = expectation(value, config);
  if (wanted) throw fault(`"${initial}" cannot be the default of "${name}".`, `Give ${wanted}.`);
  return [name, { ...config, default: value }];
}

function parseType(text: string): PropertyConfig {
  const listed = /^enum\((.+)\)$/.exec(text)?.[1] ?? (text.includes('|') ? text : undefined);
  if (listed) return { type: 'enum', values: listed.split(/[,|]/).map((value) => value.trim()) };
  if (text === 'enum') throw fault('An enum needs its values.', FORM);
  if (TYPE_NAMES.includes(text as TypeName)) return { type: text as TypeName };
  throw fault(`There is no type "${text}".`, didYouMean(text, TYPE_NAMES, `The types are: ${TYPE_NAMES.join(', ')}.`));
}

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
  }
}
