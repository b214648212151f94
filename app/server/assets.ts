import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Hono, MiddlewareHandler } from 'hono';
import { digest } from '../security/tokens.ts';

const folderOf = (specifier: string): string => dirname(createRequire(import.meta.url).resolve(specifier));
const componentsFolder = (): string => folderOf('skinsmith/components');
const ownFolder = (): string => join(folderOf('skinsmith/package.json'), 'dist/app/browser');

let path: string | undefined;

/** It changes with the files under it, so browsers may keep them. */
export function assetsPath(): string {
  if (!path) {
    const files = [
      ...['index.js', 'server.js', 'styles.css'].map((name) => join(componentsFolder(), name)),
      ...['app.js', 'app.css'].map((name) => join(ownFolder(), name)),
    ];
    path = `/_app/assets/${digest(files.map((file) => readFileSync(file, 'utf8')).join()).slice(0, 10)}`;
  }
  return path;
}

function folder(root: string, prefix: RegExp): MiddlewareHandler {
  const serve = serveStatic({ root, rewriteRequestPath: (requested) => requested.replace(prefix, '') });
  return async (c, next) => {
    const response = await serve(c, next);
    const isCurrent = c.req.path.startsWith(`${assetsPath()}/`);
    if (!response) return response;
    response.headers.set('cache-control', isCurrent ? 'public, max-age=31536000, immutable' : 'no-cache');
    response.headers.set('x-content-type-options', 'nosniff');
    return response;
  };
}

/** The stock components, the kit's own script and stylesheet, and the application's `public/` folder. */
export function serveAssets(hono: Hono, publicFolder: string | undefined): void {
  hono.get('/_app/assets/:version/components/*', folder(componentsFolder(), /^(\/[^/]+){4}/));
  hono.get('/_app/assets/:version/:file', folder(ownFolder(), /^(\/[^/]+){3}/));
  if (publicFolder) hono.get('/public/*', folder(publicFolder, /^\/public/));
}
