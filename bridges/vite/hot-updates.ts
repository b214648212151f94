const EVENT = 'skinsmith:css';

/** Importers keep the objects that they first got, so each new version is copied into those. */
const renewing = (names: string[]): string => `
  const first = (import.meta.hot.data.first ??= { ${names.join(', ')} });
  import.meta.hot.accept((next) => {
    const isAlike = ([name, value]) => next && String(Object.keys(value)) === String(Object.keys(next[name]));
    if (!Object.entries(first).every(isAlike)) return import.meta.hot.invalidate();
    for (const [name, value] of Object.entries(first)) Object.assign(value, next[name]);
  });`;

/** `sheets` is the module's own: the promise of each stylesheet that `applySkin` has made. */
const RESTYLING = `
  globalThis.addEventListener?.('${EVENT}', async ({ detail: { name, css } }) => {
    (await sheets.get(document)?.get(name))?.replaceSync(css);
  });`;

const announcing = (name: string): string => `
  import.meta.hot.accept((next) => {
    if (next) dispatchEvent(new CustomEvent('${EVENT}', { detail: { name: ${JSON.stringify(name)}, css: next.default } }));
  });`;

/** A module of the package, made to take its own updates with no reload. Vite does that for stylesheets itself. */
export function withHotUpdates(code: string, path: string): string | undefined {
  const skin = /^scoped\/(.*)\.js$/.exec(path)?.[1];
  const table = /^(tokens|assets)\.js$/.exec(path)?.[1];
  const handling =
    (path === 'index.js' && renewing(['skins', 'pairs']) + RESTYLING) ||
    (table && renewing([table])) ||
    (skin && announcing(skin));
  return handling ? `${code}\nif (import.meta.hot) {${handling}\n}\n` : undefined;
}
