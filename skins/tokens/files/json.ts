import { unescape as percentDecoded } from 'node:querystring';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** An object's or an array's own member, so that a name such as `constructor` finds nothing. */
export function memberOf(value: unknown, step: string): unknown {
  const isThere = (isObject(value) || (Array.isArray(value) && step !== 'length')) && Object.hasOwn(value, step);
  return isThere ? Reflect.get(value, step) : undefined;
}

/** The parts of a reference such as `colors.json#/color/blue`. The file is empty within one document. */
export function splitReference(reference: string): { file: string; steps: string[] } {
  const [file = '', ...fragment] = reference.split('#');
  const pointer = fragment.join('#').replace(/^\//, '');
  const steps = pointer ? pointer.split('/') : [];
  return {
    file: percentDecoded(file),
    steps: steps.map((step) => percentDecoded(step).replaceAll('~1', '/').replaceAll('~0', '~')),
  };
}

/** A value as a message quotes it. */
export function shown(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}
