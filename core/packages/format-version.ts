import { fault } from '../diagnostics/diagnostic.ts';
import type { JsonFile, JsonPath } from '../text/json-file.ts';

/** Refuses a file from a later release outright: its other keys would only give misleading faults. */
export function refuseNewerFormat(json: JsonFile, path: JsonPath, newestKnown: number): void {
  const version = [...path, 'formatVersion'].reduce<unknown>(
    (inner, key) => (inner instanceof Object ? Reflect.get(inner, key) : undefined),
    json.value,
  );
  if (typeof version !== 'number' || version <= newestKnown) return;
  const message = `This has format version ${version}, and this skinsmith reads up to ${newestKnown}.`;
  throw fault(message, 'Upgrade skinsmith.', json.locate([...path, 'formatVersion']));
}
