import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { LIBRARY_FOLDERS, ROOT } from './scripts/build/paths.mjs';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

const allFiles = readdirSync(source('test'), { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);

/** The starts of the paths that `npm test` leaves to `npm run test:all`, so that CI takes under ten minutes on two cores. */
const SLOW = `packaging/install packaging/readme cli/first-game cli/dev-page strain/hour strain/mishaps strain/strict
  gameplay/banner gameplay/bench-page gameplay/butterflies gameplay/color-drop gameplay/eases gameplay/gallery
  gameplay/jukebox gameplay/platformer/browser gameplay/sprites gameplay/swarm gameplay/word-game
  platform/rasters platform/inspector/panel createjs/loading/files`.split(/\s+/);
const isSlow = (file) => SLOW.some((start) => file.startsWith(`test/${start}`));
const files = process.env.SKIP_SLOW ? allFiles.filter((file) => !isSlow(file)) : allFiles;

/** Whether a test, or a file of the tests' own that it imports, starts a browser. */
function opensBrowser(file) {
  const text = readFileSync(source(file), 'utf8');
  const imports = [...text.matchAll(/from '(\.[^']+)\.js'/g)].map(([, path]) => posix.join(file, '..', `${path}.ts`));
  return (
    /\b(openGame|launchBrowser)\(/.test(text) ||
    imports.some((path) => path.startsWith('test/') && existsSync(source(path)) && opensBrowser(path))
  );
}

const listens = (file) => file.includes('/sound/') && opensBrowser(file);
const ONE_FORK = { poolOptions: { forks: { singleFork: true } } };

const LIBRARY_SOURCE = new RegExp(`^(index|(${LIBRARY_FOLDERS.join('|')})/.+)\\.ts$`);

/** Gives tests the built modules in place of the sources. Node runs those itself, with no getter behind each import. */
const builtLibrary = {
  name: 'built-library',
  enforce: 'pre',
  async resolveId(name, importer) {
    const found = await this.resolve(name, importer);
    const path = found ? relative(ROOT, found.id).replaceAll('\\', '/') : '';
    return LIBRARY_SOURCE.test(path) ? this.resolve(source(`dist/esm/${path.replace(/ts$/, 'js')}`)) : found;
  },
};

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^kinora$/, replacement: source('index.ts') },
      { find: /^kinora\/createjs$/, replacement: source('createjs/index.ts') },
      { find: /^kinora\/node$/, replacement: source('platform/node/index.ts') },
      { find: /^kinora\/testing$/, replacement: source('platform/puppeteer/index.ts') },
    ],
  },
  test: {
    // Vitest runs different pools side by side. Each has one worker, since more would starve the browser on a small machine.
    projects: [
      { name: 'node', include: files.filter((file) => !opensBrowser(file)), pool: 'threads' },
      { name: 'browser', include: files.filter((file) => opensBrowser(file) && !listens(file)), ...ONE_FORK },
      // These hear sound in real time, so they come last and have the machine to themselves.
      { name: 'sound', include: files.filter(listens), ...ONE_FORK, sequence: { groupOrder: 1 } },
    ].map((test) => ({ extends: true, plugins: mode === 'built' ? [builtLibrary] : [], test })),
    maxWorkers: 1,
    server: { deps: { external: [/\/dist\/esm\//] } },
    // The engine has no module-level state, so one import of it serves many files.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
}));
