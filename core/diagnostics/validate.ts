import * as z from 'zod/mini';
import en from 'zod/v4/locales/en.js';
import type { JsonFile, JsonPath } from '../text/json-file.ts';
import { type Diagnostic, InputError } from './diagnostic.ts';
import { didYouMean } from './nearest.ts';

const english = en().localeError;

/** The value at `path` in a JSON file, checked against a schema. Every mismatch becomes a located fault. */
export function validate<T>(json: JsonFile, schema: z.core.$ZodType<T>, path: JsonPath = []): T {
  const result = z.safeParse(schema, valueAt(json.value, path), { error: english });
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.flatMap((issue): Diagnostic[] => {
      const at = [...path, ...issue.path];
      if (issue.code !== 'unrecognized_keys') return [mismatch(json, at, issue.message)];
      const known = keysAt(schema, issue.path);
      return issue.keys.map((key) => ({
        severity: 'error',
        message: `Unknown key "${key}".`,
        cure: didYouMean(key, known, known.length ? `The keys here are: ${known.join(', ')}.` : 'Remove it.'),
        location: json.locate([...at, key], 'key'),
      }));
    }),
  );
}

function mismatch(json: JsonFile, path: JsonPath, expectation: string): Diagnostic {
  const name = path.length ? `"${path.map(String).join('.')}"` : 'The content';
  const cure = expectation.replace(/^Invalid \w+: /, '').replace(/\.?$/, '.');
  return {
    severity: 'error',
    message: `${name} is ${valueAt(json.value, path) === undefined ? 'missing' : 'not valid'}.`,
    cure: cure.charAt(0).toUpperCase() + cure.slice(1),
    location: json.locate(path),
  };
}

function valueAt(value: unknown, path: JsonPath): unknown {
  return path.reduce<unknown>((inner, key) => (inner instanceof Object ? Reflect.get(inner, key) : undefined), value);
}

/** The keys that the schema allows in the object at `path`. */
function keysAt(schema: z.core.$ZodType | undefined, path: JsonPath): string[] {
  const def = (schema as z.core.$ZodTypes | undefined)?._zod.def;
  const [step, ...rest] = path;
  if (!def) return [];
  if ('innerType' in def) return keysAt(def.innerType, path);
  if (def.type === 'union') return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
  if (def.type === 'array') return keysAt(def.element, rest);
  if (def.type === 'record') return keysAt(def.valueType, rest);
  if (def.type !== 'object') return [];
  return step === undefined ? Object.keys(def.shape) : keysAt(def.shape[String(step)], rest);
}
