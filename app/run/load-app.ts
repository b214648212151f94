import { register } from 'node:module';
import type { AppConfig } from '../server/config.ts';

/** Node keeps a module by its URL. This hook passes `?reload=N` on from each of the application's files to the next. */
const RELOAD_HOOK = `export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const reload = context.parentURL && /[?&]reload=(\\d+)/.exec(context.parentURL);
  if (!reload || !/^[.#]/.test(specifier) || !found.url.startsWith('file:')) return found;
  const url = new URL(found.url);
  url.searchParams.set('reload', reload[1]);
  return { ...found, url: url.href };
}`;

let loads = 0;

/** Each call after the first reads the application's own files afresh; packages stay loaded. */
export async function loadApp(module: URL): Promise<AppConfig> {
  if (loads === 1) register(`data:text/javascript,${encodeURIComponent(RELOAD_HOOK)}`);
  const url = loads++ ? `${module.href}?reload=${loads}` : module.href;
  const { default: config } = (await import(url)) as { default?: AppConfig };
  if (!config?.skins) throw new Error(`${module.pathname} must have: export default defineApp({ ... })`);
  return config;
}
