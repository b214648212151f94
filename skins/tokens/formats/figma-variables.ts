import { isObject, memberOf, objectOf, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import { layerOf, type RawToken } from '../tree/layer.ts';
import type { Note } from '../tree/notes.ts';
import { withNotes } from '../tree/notes.ts';
import { type Collection, collectionsContent } from './figma-modes.ts';
import { scopedByFigma } from './figma-scopes.ts';
import type { TokenContent } from './token-source.ts';

const TYPES: Record<string, string> = { COLOR: 'color', FLOAT: 'number', STRING: 'string', BOOLEAN: 'boolean' };

const bodyOf = (top: Node): Node => (top.get('meta', 'variables').value ? top.get('meta') : top);
const itemsOf = (list: Node): Node[] => list.members().map(([, item]) => item);
const textAt = (node: Node, key: string): string => textOf(node.get(key).value) ?? '';
const pathOf = (variable: Node): string => textAt(variable, 'name').replaceAll('/', '.');

/** Whether a file holds variables as Figma's REST and plugin interfaces give them. */
export function isFigmaVariables(top: Node): boolean {
  return itemsOf(bodyOf(top).get('variables')).some(({ value }) => isObject(memberOf(value, 'valuesByMode')));
}

/** A file has its collections in a list beside the variables, or is one collection itself. */
export function readFigmaVariables(tops: readonly Node[], files: TokenFiles): TokenContent {
  const bodies = tops.map(bodyOf);
  const variables = bodies.flatMap((body) => itemsOf(body.get('variables')));
  const paths = new Map(variables.map((variable) => [textAt(variable, 'id'), pathOf(variable)]));
  const collections = withNotes(files.report, (note) =>
    bodies.flatMap((body) => {
      const listed = [...itemsOf(body.get('variableCollections')), ...itemsOf(body.get('collections'))];
      const waiting = new Set(
        itemsOf(body.get('variables')).filter((one) => !one.get('deletedButReferenced').value || listed.length),
      );
      const found = (listed.length ? listed : [body]).map((node) => {
        const own = [...waiting].filter(
          (one) => !listed.length || textAt(one, 'variableCollectionId') === textAt(node, 'id'),
        );
        for (const variable of own) waiting.delete(variable);
        return readCollection(node, own, paths, note);
      });
      for (const variable of waiting)
        note('A variable is in no collection, and is left out.', 'Export its collection too.', variable);
      return found.filter(({ modes }) => modes.some(([, layer]) => layer.tokens.length));
    }),
  );
  return collectionsContent(collections, files);
}

function readCollection(node: Node, variables: Node[], paths: ReadonlyMap<string, string>, note: Note): Collection {
  if (node.get('isExtension').value) {
    note('An extended collection is not applied.', 'Export its modes from Figma as token files.', node);
  }
  const modes = node
    .get('modes')
    .members()
    .map(([key, mode]) =>
      isObject(mode.value)
        ? { id: textAt(mode, 'modeId'), name: textAt(mode, 'name') }
        : { id: key, name: String(mode.value) },
    );
  if (!modes.length && variables.length)
    throw node.fault('This collection has no "modes".', 'Export it from Figma again.');
  return {
    name: textAt(node, 'name') || 'mode',
    modes: modes.map(({ id, name }, index) => [
      name,
      layerOf(variables.map((variable) => readVariable(variable, id, paths, index ? () => {} : note))),
    ]),
    defaultMode: modes.find(({ id }) => id === textAt(node, 'defaultModeId'))?.name,
    node,
  };
}

function readVariable(variable: Node, mode: string, paths: ReadonlyMap<string, string>, note: Note): RawToken {
  const node = variable.get('valuesByMode', mode);
  const { type: kind, id } = objectOf(node.value);
  const target = kind === 'VARIABLE_ALIAS' ? (paths.get(String(id)) ?? String(id)) : undefined;
  const known = variable.get('resolvedValuesByMode', mode, 'resolvedValue').value;
  const given = target === undefined ? node.value : (known ?? `{${target}}`);
  const { r, g, b, a } = objectOf(given);
  const token: RawToken = {
    path: pathOf(variable),
    type: textOf(memberOf(TYPES, textAt(variable, 'resolvedType') || textAt(variable, 'type'))),
    value: r === undefined ? given : { colorSpace: 'srgb', components: [r, g, b], alpha: a },
    description: textAt(variable, 'description') || undefined,
    follows: target,
    node,
  };
  return scopedByFigma(
    token,
    itemsOf(variable.get('scopes')).map(({ value }) => value),
    note,
  );
}
