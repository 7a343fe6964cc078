import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type * as Esbuild from 'esbuild';

/** The folder whose files are served unchanged. */
export const PUBLIC = 'public';
/** The folder of the site that holds the bundled code. */
export const CODE_FOLDER = 'code';
export const NOTICES = 'NOTICES.txt';

/** A game's folder, with the bundler that is installed for it. */
export interface Project {
  readonly root: string;
  readonly esbuild: typeof Esbuild;
}

/** esbuild is a native program, so it is an optional peer dependency that only `dev` and `build` need. */
function loadEsbuild(root: string): typeof Esbuild {
  for (const base of [join(root, 'package.json'), import.meta.url]) {
    try {
      return createRequire(base)('esbuild');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('this command needs esbuild, which is not installed. Run "npm install --save-dev esbuild"');
}

export function openProject(folder: string): Project {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`there is no folder at ${resolve(folder)}`);
  const root = realpathSync(folder);
  if (!existsSync(join(root, 'index.html')))
    throw new Error(`there is no index.html in ${root}. Go to a game's folder, or make one with "kinora new"`);
  return { root, esbuild: loadEsbuild(root) };
}
