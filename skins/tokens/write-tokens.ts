import { formatJson } from '../../core/index.ts';
import type { Skin } from '../parameters/skin.ts';
import { kindOf } from '../standard/parameters.ts';
import { cssToToken, type TypedValue } from './css-to-token.ts';
import { EXTENSION, EXTENSION_VERSION, type FileExtension, type TokenExtension } from './extension.ts';
import { tokenToCss } from './token-to-css.ts';

/** Characters that the format keeps for itself. */
const RESERVED = /^\$|[.{}]/g;

/**
 * A skin's parameters in the Design Tokens Format Module 2025.10: one token for each, under the parameter's name.
 * A `&` reference becomes an alias. What the format cannot say goes under `$extensions`, so that no value is lost.
 */
export function formatTokens(skin: Skin): string {
  const names = skin.parameterNames();
  const typed = new Map<string, TypedValue>();
  const others: [string, string | null][] = [['gradientType', skin.get('gradientType') ?? null]];
  for (const name of names) {
    const css = skin.get(name);
    const token = css === undefined ? undefined : cssToToken(css, kindOf(name));
    if (token) typed.set(name, token);
    else others.push([name, css ?? null]);
  }

  const tokenNames = tokenNamesOf([...typed.keys()]);
  const tokens = [...typed].map(([name, { $type, $value }]) => {
    const written = skin.entry(name)?.value ?? '';
    const target = written.startsWith('&') ? written.slice(1).trim() : '';
    const isAlias = typed.get(target)?.$type === $type;
    const css = skin.get(name);
    const extension: TokenExtension = {
      ...(tokenNames.get(name) !== name && { name }),
      ...(!isAlias && css !== undefined && css !== tokenToCss($type, $value) && { css }),
    };
    const token = {
      $type,
      $value: isAlias ? `{${tokenNames.get(target)}}` : $value,
      ...(Object.keys(extension).length > 0 && { $extensions: { [EXTENSION]: extension } }),
    };
    return [tokenNames.get(name), token];
  });

  const file: FileExtension = { version: EXTENSION_VERSION, skin: skin.name, parameters: Object.fromEntries(others) };
  return formatJson({
    $description: `The parameters of the skin ${skin.name}.`,
    ...Object.fromEntries(tokens),
    $extensions: { [EXTENSION]: file },
  });
}

function tokenNamesOf(parameters: string[]): Map<string, string> {
  const taken = new Set(parameters);
  return new Map(
    parameters.map((parameter) => {
      let name = parameter.replace(RESERVED, '_');
      while (name !== parameter && taken.has(name)) name += '_';
      taken.add(name);
      return [parameter, name];
    }),
  );
}
