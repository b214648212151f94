import { fault } from '../../core/index.ts';
import type { ColorScheme } from '../outputs/output.ts';
import type { Skin } from '../parameters/skin.ts';
import { skinNameProblem } from '../parameters/skin-name.ts';
import type { BuildContext, Subject } from './write-skin.ts';

/** One of the setting `pairs`. */
export function joinPair(
  name: string,
  joins: Record<ColorScheme, string>,
  skinNames: Iterable<string>,
  { project, pipeline: { catalogue, report } }: Pick<BuildContext, 'project' | 'pipeline'>,
): Subject {
  const { json } = project.package;
  const others = [...skinNames, ...Object.keys(project.config.pairs ?? {}).filter((pair) => pair !== name)];
  const isTaken = others.some((other) => other.toLowerCase() === name.toLowerCase());
  const problem = isTaken ? 'A skin or a pair has that name, and their output would clash.' : skinNameProblem(name);
  if (problem) {
    const location = json.locate(['skin', 'pairs', name], 'key');
    throw fault(`"${name}" cannot be the name of a pair. ${problem}`, 'Choose another, such as "acme-auto".', location);
  }

  const sideOf = (scheme: ColorScheme): Skin => {
    const location = json.locate(['skin', 'pairs', name, scheme]);
    const named = catalogue.load(joins[scheme], location);
    const half = named.sides?.[scheme] ?? named;
    if (!catalogue.completed(half).get('colorScheme')?.toLowerCase().includes(scheme)) {
      const message = `${joins[scheme]} is the ${scheme} half of a pair, but its colorScheme is not ${scheme}.`;
      report.warn(message, `Set colorScheme=${scheme} in it, or swap the two.`, location);
    }
    // Under the pair's name, which is what its scoped stylesheet must select.
    return half.withChain(half.chain, name);
  };
  const sides = { light: sideOf('light'), dark: sideOf('dark') };
  return { skin: sides.light, pair: { sides, joins } };
}
