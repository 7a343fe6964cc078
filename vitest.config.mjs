import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^kinora$/, replacement: source('index.ts') },
      { find: /^kinora\/node$/, replacement: source('platform/node/index.ts') },
      { find: /^kinora\/testing$/, replacement: source('platform/puppeteer/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // One browser at a time: a second would starve the first on a small machine.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
