import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** One SHA-256 over the paths and bytes of every file in a folder. Hidden files, such as `.DS_Store`, are left out. */
export function checksumOf(folder) {
  const hash = createHash('sha256');
  const paths = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  for (const path of paths.sort()) {
    if (/(^|\/)\./.test(path) || !statSync(join(folder, path)).isFile()) continue;
    const bytes = readFileSync(join(folder, path));
    hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}
