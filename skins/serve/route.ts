import { skinNameProblem } from '../parameters/skin-name.ts';

/** What a URL asks for. Both parts are only ever looked up. */
export interface Route {
  skin: string;
  /** A key of the skin's files. */
  file: string;
  /** The hash that a stylesheet's `?v=` names. */
  version: string | undefined;
}

const STYLESHEET = /^([^/]+?)\.((?:scoped\.|controls\.|control-classes\.)?css)$/;
const IMAGE = /^([^/]+)\/(images\/[\w-]*\.\w+)$/;

/** Reads a path and query. `prefix` begins and ends with a slash. */
export function readRoute(target: string, prefix: string): Route | undefined {
  const [path = '', query] = target.split('?');
  if (!path.startsWith(prefix)) return undefined;
  const rest = path.slice(prefix.length);
  const [, encoded, file] = STYLESHEET.exec(rest) ?? IMAGE.exec(rest) ?? [];
  const skin = encoded && decode(encoded);
  if (!skin || !file || skinNameProblem(skin)) return undefined;
  return { skin, file, version: new URLSearchParams(query).get('v') ?? undefined };
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text).normalize('NFC');
  } catch {
    return undefined;
  }
}
