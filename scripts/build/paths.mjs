import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const fromRoot = (...parts) => join(ROOT, ...parts);

/** The folders that make up the published library. */
export const LIBRARY_FOLDERS = [
  'engine',
  'components',
  'systems',
  'plugins',
  'renderers',
  'assets',
  'platform',
  'createjs',
  'cli',
];
