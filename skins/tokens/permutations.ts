import { didYouMean } from '../../core/index.ts';
import { OWN_VALUES } from './formats/inline-modes.ts';
import type { Choice, Modifier, TokenSource } from './formats/token-source.ts';
import type { SourceSettings } from './settings.ts';

const MOST_PERMUTATIONS = 10_000;

/** The skins of a source by name, each with its contexts: every permutation, or those that the settings pick. */
export function permutationsOf(source: TokenSource, { contexts = {}, skins }: SourceSettings): [string, Choice][] {
  const setting = `skin.tokens.${source.name}`;
  const check = (name: string, wanted: readonly string[]): void => {
    const modifier = source.modifiers.find((one) => one.name === name);
    const refuse = (what: string, given: string, known: string[], { node }: Pick<Modifier, 'node'>): never => {
      const cure = didYouMean(given, known, known.length ? `Choose from: ${known.join(', ')}.` : 'Remove it.');
      throw node.fault(`${setting} in package.json names "${given}", which is not ${what}.`, cure);
    };
    if (!modifier)
      refuse(
        `a modifier of ${source.name}`,
        name,
        source.modifiers.map((one) => one.name),
        source,
      );
    const unknown = wanted.find((context) => !modifier?.contexts.includes(context));
    if (modifier && unknown !== undefined) refuse(`a context of "${name}"`, unknown, modifier.contexts, modifier);
  };
  for (const [name, wanted] of Object.entries(contexts)) check(name, wanted);
  const narrowed = new Map(Object.entries(contexts));

  if (skins) {
    return Object.entries(skins).map(([skin, picked]) => {
      const given = new Map(Object.entries(picked));
      for (const [name, context] of given) check(name, [context]);
      const choice = source.modifiers.map(({ name, contexts: all, default: usual, node }): [string, string] => {
        const offered = narrowed.get(name) ?? all;
        const context = given.get(name) ?? (offered.length === 1 ? offered[0] : usual);
        if (context !== undefined) return [name, context];
        const cure = `Add "${name}" to ${setting}.skins.${skin} in package.json, with one of: ${all.join(', ')}.`;
        throw node.fault(`The skin ${skin} has no context for "${name}", which has no default.`, cure);
      });
      return [skin, new Map(choice)];
    });
  }

  const axes = source.modifiers.map(({ name, contexts: all }) =>
    [...new Set(narrowed.get(name) ?? all)].map((context) => [name, context] as const),
  );
  const count = axes.reduce((product, axis) => product * axis.length, 1);
  if (count > MOST_PERMUTATIONS) {
    const cure = `Pick some with "contexts" or "skins" under ${setting} in package.json.`;
    throw source.node.fault(`${source.name} has ${count} permutations, and the limit is ${MOST_PERMUTATIONS}.`, cure);
  }
  return axes
    .reduce<(readonly [string, string])[][]>(
      (rows, axis) => rows.flatMap((row) => axis.map((pair) => [...row, pair])),
      [[]],
    )
    .map((row) => {
      const words = row.flatMap(([, context]) =>
        context === OWN_VALUES ? [] : context.replace(/[^\p{L}\p{N}_.-]+/gu, '-'),
      );
      return [[source.name, ...words].join('-'), new Map(row)];
    });
}
