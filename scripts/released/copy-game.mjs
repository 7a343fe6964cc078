import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Copies Foxglow byte for byte, except for its gallery preview and the tools that made its art. */
export function copyGame(clone, folder) {
  const filter = (path) => !['tools', 'preview.png'].includes(basename(path));
  for (const path of ['games/platformer', 'games/page-options.ts', 'games/gallery-link.ts', 'games/show-failure.ts'])
    cpSync(join(clone, path), join(folder, path), { recursive: true, filter });
}
