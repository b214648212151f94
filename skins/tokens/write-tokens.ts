import { formatJson } from '../../core/index.ts';
import type { ResolvedSkin } from '../outputs/output.ts';
import { kindOf } from '../standard/parameters.ts';
import { cssToToken, type TypedValue } from './css-to-token.ts';
import { EXTENSION, EXTENSION_VERSION, type FileExtension, type TokenExtension } from './extension.ts';

/** Characters that the format keeps for itself. */
const RESERVED = /^\$|[.{}]/g;
/** Spellings that a token gives back as they are. */
const READS_BACK = /^(?:#[\da-f]{6}|normal|bold|(?:0|-?[1-9]\d{0,8})(?:px|rem|m?s)|[1-9]\d{0,8})$/;

/**
 * A skin's parameters in the Design Tokens Format Module 2025.10: one token for each, under the parameter's name.
 * A `&` reference becomes an alias. What the format cannot say goes under `$extensions`, so that no value is lost.
 */
export function formatTokens(skin: ResolvedSkin): string {
  const names = Object.keys(skin.parameters);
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
    const written = skin.written(name) ?? '';
    const target = written.startsWith('&') ? written.slice(1).trim() : '';
    const isAlias = typed.get(target)?.$type === $type;
    const css = skin.get(name);
    const extension: TokenExtension = {
      ...(tokenNames.get(name) !== name && { name }),
      ...(!isAlias && css !== undefined && !READS_BACK.test(css) && { css }),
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
