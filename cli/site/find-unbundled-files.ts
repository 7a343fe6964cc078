import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { PUBLIC } from './project.js';
import { decodePath, EXTERNAL_URL } from './urls.js';

const MODULE_RELATIVE_URL = /\bnew\s+URL\(\s*(["'`])([^"'`\n\0]+)\1\s*,\s*import\.meta\.url\b/g;

/**
 * Returns a warning for each file that the game's code names with `new URL(path, import.meta.url)`. Some bundlers copy
 * such a file, but esbuild does not.
 */
export function findUnbundledFiles(root: string, sources: readonly string[]): string[] {
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  const scripts = sources.filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]/.test(file));
  return scripts
    .filter(isFile)
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(MODULE_RELATIVE_URL)]
        .filter(([, , url]) => !EXTERNAL_URL.test(url) && isFile(join(dirname(file), decodePath(url))))
        .map(
          ([, , url]) =>
            `${relative(root, file).replaceAll(sep, '/')} refers to "${url}" through import.meta.url, which finds no ` +
            `file once the code is bundled. Put the file in ${PUBLIC}/, and use its path from there`,
        ),
    );
}
