import { fault, findIn, locate, type Position, type SearchPath } from '../../core/index.ts';
import { BadImageInput, baseGradient, type NamedGradient } from '../../gradients/index.ts';
import { type Entry, readEntries } from '../parameters/skin-file.ts';

/** A name that RichFaces 4 gives to an image class: `LIBRARY\:NAME=CLASS{width=1, height=80}`. */
export interface ResourceMapping {
  className: string;
  settings: ReadonlyMap<string, string>;
  at: Position;
}

export const MAPPINGS_FILE = 'META-INF/richfaces/resource-mappings.properties';
const BASE_GRADIENT = /^org\.richfaces\.renderkit\.html\.(?:images\.)?BaseGradient$/;

/** The mappings of all roots, by name. The first root that has a name wins. */
export function readResourceMappings(path: SearchPath): Map<string, ResourceMapping> {
  const files = path.roots.flatMap((root) => findIn(root, MAPPINGS_FILE) ?? []);
  const entries = files.reverse().flatMap((file) => readEntries(path.sourceOf(file)));
  return new Map(entries.map((entry) => [entry.key, mappingOf(entry)]));
}

export function mappingOf({ value, valueAt }: Entry): ResourceMapping {
  const [className = '', list = ''] = value.split(/[{}]/);
  const pairs = list.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
  const settings = new Map(pairs.flatMap(([name, text]) => (name && text ? [[name, text] as const] : [])));
  return { className: className.trim(), settings, at: valueAt };
}

/** The gradient that a mapping's settings define, if its class is the one that takes them. */
export function mappedGradient({ className, settings, at }: ResourceMapping): NamedGradient | undefined {
  try {
    return BASE_GRADIENT.test(className) ? baseGradient(settings) : undefined;
  } catch (error) {
    throw error instanceof BadImageInput ? fault(error.message, error.cure, locate(at)) : error;
  }
}
