// Run with --expose-gc. Makes 10,000 requests over 1,000 skins, and prints the failures and the memory after each round.
import { Agent, createServer, get } from 'node:http';
import { createSkinHandler } from '../../dist/index.js';

const [SKINS, ROUNDS, PARALLEL] = [1000, 3, 8];
const cacheBytes = 2 * 1024 * 1024;
let round = 0;
const handler = createSkinHandler({
  cacheBytes,
  // Colours and keys differ in each round, so that anything that remembers them grows.
  skin: (name) => {
    const number = Number(name.slice(1)) * ROUNDS + round;
    const color = `#${(number * 3301).toString(16).padStart(6, '0')}`;
    return { baseSkin: 'glassX', headerBackgroundColor: color, [`own${number}Color`]: color };
  },
});
const server = createServer(handler);
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const agent = new Agent({ keepAlive: true });
const result = { requests: 0, failures: [], memory: [], largestCache: 0, cacheBytes };

const request = (path) =>
  new Promise((resolve, reject) => {
    get({ host: '127.0.0.1', port: server.address().port, path, agent }, async (response) => {
      const body = Buffer.concat(await response.toArray());
      result.requests++;
      if (response.statusCode !== 200 || !body.length) result.failures.push(`${response.statusCode} ${path}`);
      resolve(body.toString());
    }).on('error', reject);
  });

async function visit(number) {
  const images = [...(await request(`/t${number}.css`)).matchAll(/url\((t\d+\/images\/[^)]+)\)/g)];
  await request(`/${images[number % images.length][1]}`);
  await request(`/t${number}.controls.css`);
  if (round === 0) await request(`/t${number}.scoped.css`);
  result.largestCache = Math.max(result.largestCache, handler.cacheSize().bytes);
}

for (; round < ROUNDS; round++) {
  for (let first = 0; first < SKINS; first += PARALLEL)
    await Promise.all(Array.from({ length: PARALLEL }, (_, index) => visit(first + index)));
  globalThis.gc();
  await new Promise(setImmediate);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  result.memory.push(heapUsed + arrayBuffers);
}
agent.destroy();
server.close();
console.log(JSON.stringify(result));
