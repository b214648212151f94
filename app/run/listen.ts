import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import type { RunningApp } from '../server/start-app.ts';

export interface Listening {
  url: string;
  /** Takes no more requests, and lets those that have begun finish. */
  close(): Promise<void>;
}

const GRACE = 10_000;

/** `current` is asked at each request, so that development can swap the application. */
export async function listen(current: () => Pick<RunningApp, 'fetch' | 'settings' | 'endStreams'>): Promise<Listening> {
  const { settings } = current();
  const { host, port } = settings;
  const server = serve({ fetch: (request, env) => current().fetch(request, env), hostname: host, port }) as Server;
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${port} is in use. Set PORT to another.`) : error;
  });
  settings.port = (server.address() as AddressInfo).port;
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${settings.port}`,
    async close() {
      const closed = once(server.close(), 'close');
      current().endStreams();
      const idle = setInterval(() => server.closeIdleConnections(), 25);
      const limit = setTimeout(() => server.closeAllConnections(), GRACE);
      await closed;
      clearInterval(idle);
      clearTimeout(limit);
    },
  };
}
