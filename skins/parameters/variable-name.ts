import { kebabCase } from '../../core/index.ts';

const KEPT_NAMES = 2000;
const names = new Map<string, string>();

/** The custom property for a parameter: `headerTextColor` becomes `--skin-header-text-color`. */
export function variableName(parameter: string): string {
  let name = names.get(parameter);
  if (name === undefined) {
    name = `--skin-${kebabCase(parameter)}`;
    // A server may meet new names for as long as it runs.
    if (names.size >= KEPT_NAMES) names.clear();
    names.set(parameter, name);
  }
  return name;
}
