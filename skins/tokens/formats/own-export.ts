import { isDeepStrictEqual } from 'node:util';
import { Report } from '../../../core/index.ts';
import { SETTINGS } from '../../parameters/settings.ts';
import { kindOf } from '../../standard/parameters.ts';
import { cssToToken } from '../css-to-token.ts';
import { EXTENSION, EXTENSION_VERSION } from '../extension.ts';
import { isObject, memberOf, textOf } from '../files/json.ts';
import type { Node, TokenFiles } from '../files/token-file.ts';
import type { TokenParameter } from '../model.ts';
import { mergeLayers } from '../tree/merge-layers.ts';
import { readLayer } from '../tree/read-layer.ts';
import { Evaluator } from '../values/evaluator.ts';
import { VariableNames } from '../variable-names.ts';
import { fixedContent, type TokenContent } from './token-source.ts';

const oursIn = (node: Node): Node => node.get('$extensions', EXTENSION);

/** The skin's name, when a file is one that `skin build` wrote. */
export const exportedSkinOf = (top: Node): string | undefined =>
  isObject(oursIn(top).value) ? String(oursIn(top).get('skin').value) : undefined;

/** Keeps text from being read as an expression or a reference. */
const literal = (css: string): string => css.replaceAll('#{', '\\#{').replace(/^&/, "#{'&'}");

/** A file that `skin build` wrote. Its top-level tokens are the skin's parameters; any group holds ordinary tokens. */
export function readOwnExport(top: Node, files: TokenFiles): TokenContent {
  const version = oursIn(top).get('version');
  if (version.value !== EXTENSION_VERSION) {
    throw version.fault('These tokens were written by another version of skinsmith.', 'Update skinsmith.');
  }
  const parameters = new Map<string, TokenParameter>();
  for (const [name, node] of oursIn(top).get('parameters').members()) {
    const value = typeof node.value === 'string' ? literal(node.value) : '#{null}';
    if (name === 'gradientType' || !SETTINGS.has(name)) parameters.set(name, { value, at: node.position });
  }

  const layer = readLayer(top, files);
  const tokens = mergeLayers([layer], files.report);
  // Parameters have variables of their own, so a clash of these names is no matter.
  const evaluator = new Evaluator(tokens, new VariableNames({}, new Report()), files);
  const names = new Map(
    layer.tokens.flatMap(({ path, node }) => {
      const name = textOf(oursIn(node).get('name').value) ?? path;
      return path.includes('.') || SETTINGS.has(name) ? [] : [[path, name] as const];
    }),
  );
  const own = layer.tokens.flatMap((token) => {
    const name = names.get(token.path);
    const result = name === undefined ? undefined : evaluator.evaluate(token);
    if (name === undefined) return [token];
    if (!result) return [];
    const target = names.get(/^\{(.*)\}$/.exec(textOf(token.value) ?? '')?.[1] ?? '');
    const spelt = textOf(memberOf(oursIn(token.node).value, 'css'));
    // Another tool may have changed the value and kept our note of its spelling.
    const css = spelt && isDeepStrictEqual(cssToToken(spelt, kindOf(name))?.$value, token.value) ? spelt : result.value;
    parameters.set(name, { value: target ? `&${target}` : literal(css), at: token.node.position });
    // A parameter is also a token only where a token refers to it.
    return layer.tokens.some(
      (other) => !names.has(other.path) && JSON.stringify(other.value ?? '').includes(`{${token.path}}`),
    )
      ? [{ ...token, value: result.value }]
      : [];
  });
  return { ...fixedContent([{ ...layer, tokens: own }]), parameters: () => new Map(parameters) };
}
