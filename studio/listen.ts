import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode, fault } from '../core/index.ts';

/** Listens on loopback, on the first of `tries` ports from `first` that is free, and gives that port. */
export async function listen(server: Server, first: number, tries: number): Promise<number> {
  const cure = 'Choose another with --port, or let the system choose with --port 0.';
  for (let port = first; port < first + tries; port++) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if (errorCode(error) === 'EACCES') throw fault(`You are not permitted to use port ${port}.`, cure);
      if (errorCode(error) !== 'EADDRINUSE') throw error;
    }
  }
  throw fault(tries > 1 ? `Ports ${first} to ${first + tries - 1} are in use.` : `Port ${first} is in use.`, cure);
}
