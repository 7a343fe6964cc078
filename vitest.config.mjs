import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

const files = readdirSync(source('test'), { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);

/** Whether a test, or a file of the tests' own that it imports, starts a browser. */
function opensBrowser(file) {
  const text = readFileSync(source(file), 'utf8');
  const imports = [...text.matchAll(/from '(\.[^']+)\.js'/g)].map(([, path]) => posix.join(file, '..', `${path}.ts`));
  return (
    /\b(openGame|launchBrowser)\(/.test(text) ||
    imports.some((path) => path.startsWith('test/') && existsSync(source(path)) && opensBrowser(path))
  );
}

export default defineConfig({
  resolve: {
    alias: [
      { find: /^kinora$/, replacement: source('index.ts') },
      { find: /^kinora\/createjs$/, replacement: source('createjs/index.ts') },
      { find: /^kinora\/node$/, replacement: source('platform/node/index.ts') },
      { find: /^kinora\/testing$/, replacement: source('platform/puppeteer/index.ts') },
    ],
  },
  test: {
    projects: [
      { extends: true, test: { name: 'node', include: files.filter((file) => !opensBrowser(file)) } },
      {
        extends: true,
        // After the others, and one browser at a time: a second would starve the first on a small machine.
        test: { name: 'browser', include: files.filter(opensBrowser), poolOptions: { forks: { singleFork: true } } },
      },
    ],
    maxWorkers: 2,
    // The engine has no module-level state, so one import of it serves many files.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
