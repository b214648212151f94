import { kebabCase } from '../../core/names.ts';

const names = new Map<string, string>();

/** The custom property for a parameter: `headerTextColor` becomes `--skin-header-text-color`. */
export function variableName(parameter: string): string {
  let name = names.get(parameter);
  if (name === undefined) {
    name = `--skin-${kebabCase(parameter)}`;
    names.set(parameter, name);
  }
  return name;
}
