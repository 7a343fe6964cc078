import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { LIBRARY_FOLDERS, ROOT } from './scripts/build/paths.mjs';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

const allFiles = readdirSync(source('test'), { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);

const isSlow = (file) => file.endsWith('.slow.test.ts');

/**
 * The modes that the npm scripts pass as `--mode`. Each one tests the modules in `dist/esm`.
 * Without a mode, Vitest can run every file, and tests the sources.
 */
const MODES = {
  built: {},
  quick: { selects: (file) => !isSlow(file) },
  slow: { selects: isSlow },
  strain: { selects: (file) => file.startsWith('test/strain/'), env: { STRAIN: 'full' } },
  browsers: { selects: (file) => file.startsWith('test/browsers/'), env: { STRAIN: 'full', REQUIRE_BROWSERS: '1' } },
};

/** Whether a test file starts a browser, either itself or through a file in `test/` that it imports. */
function opensBrowser(file) {
  const text = readFileSync(source(file), 'utf8');
  const imports = [...text.matchAll(/from '(\.[^']+)\.js'/g)].map(([, path]) => posix.join(file, '..', `${path}.ts`));
  return (
    /\b(openGame|launchBrowser)\(/.test(text) ||
    imports.some((path) => path.startsWith('test/') && existsSync(source(path)) && opensBrowser(path))
  );
}

const listensToSound = (file) => file.includes('/sound/') && opensBrowser(file);
const ONE_FORK = { poolOptions: { forks: { singleFork: true } } };

const LIBRARY_SOURCE = new RegExp(`^(index|core|plugin|(${LIBRARY_FOLDERS.join('|')})/.+)\\.ts$`);

/** Resolves imports of the sources to the built modules. Node loads these directly, which avoids Vitest's getter on each import. */
const builtLibrary = {
  name: 'built-library',
  enforce: 'pre',
  async resolveId(name, importer) {
    const found = await this.resolve(name, importer);
    const path = found ? relative(ROOT, found.id).replaceAll('\\', '/') : '';
    return LIBRARY_SOURCE.test(path) ? this.resolve(source(`dist/esm/${path.replace(/ts$/, 'js')}`)) : found;
  },
};

/** Vitest runs different pools side by side. Each pool has one worker, because more would starve the browser on a small machine. */
function defineProjects(mode) {
  const files = mode?.selects ? allFiles.filter(mode.selects) : allFiles;
  return [
    { name: 'node', include: files.filter((file) => !opensBrowser(file)), pool: 'threads' },
    { name: 'browser', include: files.filter((file) => opensBrowser(file) && !listensToSound(file)), ...ONE_FORK },
    // These tests listen to sound in real time, so they run last, when nothing else is using the CPU.
    { name: 'sound', include: files.filter(listensToSound), ...ONE_FORK, sequence: { groupOrder: 1 } },
  ].map((test) =>
    mode
      ? { extends: true, plugins: [builtLibrary], test: { ...test, mode: 'built', env: mode.env } }
      : { extends: true, test },
  );
}

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^kinora$/, replacement: source('index.ts') },
      { find: /^kinora\/createjs$/, replacement: source('createjs/index.ts') },
      { find: /^kinora\/plugin$/, replacement: source('plugin.ts') },
      { find: /^kinora\/node$/, replacement: source('platform/node/index.ts') },
      { find: /^kinora\/testing$/, replacement: source('platform/puppeteer/index.ts') },
    ],
  },
  test: {
    projects: defineProjects(MODES[mode]),
    maxWorkers: 1,
    server: { deps: { external: [/\/dist\/esm\//] } },
    // The engine has no module-level state, so one import of it serves many files.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
}));
