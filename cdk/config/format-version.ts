import { fault, type JsonFile, type JsonPath } from '../../core/index.ts';
import { CONFIG_VERSION } from './schema.ts';

/** Comes before validation, which would only complain of a newer format's keys. `path` leads to `config`. */
export function refuseNewerFormat(config: unknown, json: JsonFile, path: JsonPath = []): void {
  const version: unknown = config instanceof Object ? Reflect.get(config, 'formatVersion') : undefined;
  if (typeof version !== 'number' || version <= CONFIG_VERSION) return;
  throw fault(
    `This is format ${version}, and this skinsmith reads only up to ${CONFIG_VERSION}.`,
    'Update skinsmith.',
    json.locate([...path, 'formatVersion']),
  );
}
