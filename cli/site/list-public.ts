import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { resolveInside } from '../../platform/node/serving/send-file.js';
import { PUBLIC } from './project.js';

/** Dot files that tools leave behind. Nobody means to publish them, so they get no warning. */
const TOOL_FILE = /^\.(DS_Store$|_|git|keep$|#|.*\.sw[a-p]$)/;

/** Maps the site path of each public file to its real path on disk. Dot files are skipped. */
export function listPublic(root: string, warn: (message: string) => void): Map<string, string> {
  const files = new Map<string, string>();
  const visit = (path: string, ancestors: readonly string[]): void => {
    const real = resolveInside(root, path);
    if (!real) warn(`${path} is skipped: it is unreadable, or links to a dot file or outside the project`);
    else if (ancestors.some((folder) => join(folder, '/').startsWith(join(real, '/'))))
      warn(`${path} is skipped: it links to one of its own parent folders`);
    else if (statSync(real).isFile()) files.set(path.slice(PUBLIC.length + 1), real);
    else if (statSync(real).isDirectory()) {
      for (const name of readdirSync(real).sort()) {
        if (!name.startsWith('.')) visit(`${path}/${name}`, [...ancestors, real]);
        else if (!TOOL_FILE.test(name)) warn(`${path}/${name} is skipped: its name starts with a dot`);
      }
    }
  };
  if (lstatSync(join(root, PUBLIC), { throwIfNoEntry: false })) visit(PUBLIC, []);
  return files;
}
