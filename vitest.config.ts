import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'wide' ? 'test/wide/**/*.test.ts' : 'test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(mode === 'wide' ? [] : ['test/wide/**'])],
    // Generated projects link to this folder, so that installing one takes no time and no network.
    env: { SKINSMITH_LINK: '1' },
    // What is built needs no transform.
    server: { deps: { external: [/\/dist\//] } },
    // End-to-end tests start npm and a browser, on machines that may be busy.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
    // Browser tests spend much of their time waiting for frames.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
  },
}));
