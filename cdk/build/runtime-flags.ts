import type { Compiled } from './compile-renderers.ts';

// The constants that the runtime declares. With them, a page loads only what some component of the library can use.

export const SERVER_FLAGS = { SERVER: 'true', REFLECTS: 'false', HAS_JSON: 'true' };

export function browserFlags(compiled: Compiled[]): Record<string, string> {
  const properties = compiled.flatMap(({ component }) => component.properties);
  return {
    SERVER: 'false',
    REFLECTS: String(properties.some(({ reflect }) => reflect)),
    HAS_JSON: String(properties.some(({ type }) => type === 'list' || type === 'object')),
    HAS_CONTROLS: String(compiled.some(({ browser }) => /element\("(?:input|select|textarea)"/.test(browser))),
  };
}
