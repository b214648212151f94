import { createServer } from 'node:http';
import { AddressBook } from '../model/address-book.js';
import { SAMPLE_CONTACTS } from '../model/sample-data.js';
import { listener } from './http.js';
import { route } from './routes.js';

const HOST = '127.0.0.1';

const book = new AddressBook(SAMPLE_CONTACTS);
const server = createServer(listener((request) => route(request, book)));

server.on('error', (error) => {
  console.error(`${error.message}. Set PORT to use another port.`);
  process.exitCode = 1;
});

server.listen(Number(process.env.PORT ?? 3000), HOST, () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Open http://${HOST}:${port}/`);
});
