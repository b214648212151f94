import type { JsonFile, JsonPath, Report } from '../../core/index.ts';
import type { ValueType } from './schema.ts';

const OWNERS = { values: 'enum', items: 'list', fields: 'object' } as const;

/** Reports keys of a type that do not go together. */
export function checkType(type: ValueType, json: JsonFile, path: JsonPath, report: Report): void {
  if (type.type === 'enum' && !type.values) {
    report.error('An enum needs its values.', 'Add "values": ["first", "second"].', json.locate(path, 'key'));
  }
  for (const [key, owner] of Object.entries(OWNERS)) {
    if (key in type && type.type !== owner) {
      const location = json.locate([...path, key], 'key');
      report.error(`"${key}" is only for the type "${owner}".`, 'Remove it, or change the type.', location);
    }
  }
  if (type.items) checkType(type.items, json, [...path, 'items'], report);
  for (const [name, field] of Object.entries(type.fields ?? {})) {
    checkType(field, json, [...path, 'fields', name], report);
  }
}

/** What a value should be, if it does not fit its type. */
export function expectation(value: unknown, { type, values = [], items, fields = {} }: ValueType): string | undefined {
  switch (type) {
    case 'enum':
      return values.includes(value as string) ? undefined : `one of ${values.map((one) => `"${one}"`).join(', ')}`;
    case 'list': {
      if (!Array.isArray(value)) return 'a list';
      const wanted = items && value.map((item) => expectation(item, items)).find(Boolean);
      return wanted && `a list whose items are each ${wanted}`;
    }
    case 'object':
      if (!(value instanceof Object) || Array.isArray(value)) return 'an object';
      for (const [name, field] of Object.entries(fields)) {
        const wanted = field.optional && !(name in value) ? undefined : expectation(Reflect.get(value, name), field);
        if (wanted) return `an object whose "${name}" is ${wanted}`;
      }
      return undefined;
    case 'function':
    case 'html':
      return `no default: the type "${type}" cannot have one`;
    default:
      return typeof value === type ? undefined : `a ${type}`;
  }
}
