import { lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { messageOf } from '../../engine/describe.js';
import { DetailedError } from '../command.js';

/** Returns the path that prevents creating a file: an existing entry, or a file or link where a folder is needed. */
function findConflict(folder: string, path: string): string | undefined {
  const parts = path.split('/');
  for (let count = 1; count <= parts.length; count++) {
    const partialPath = join(folder, ...parts.slice(0, count));
    const stats = lstatSync(partialPath, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (count === parts.length || !stats.isDirectory()) return relative(folder, partialPath);
  }
  return undefined;
}

export function checkNoConflicts(folder: string, paths: readonly string[]): void {
  let isFile = true;
  try {
    isFile = statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false;
  } catch (cause) {
    throw new Error(`cannot create a folder at ${folder}: ${messageOf(cause)}`, { cause });
  }
  if (isFile) throw new Error(`${folder} is a file, and not a folder`);
  const conflicts = [...new Set(paths.flatMap((path) => findConflict(folder, path) ?? []))].map((path) => `  ${path}`);
  if (conflicts.length > 0)
    throw new DetailedError(
      `nothing was written, because ${folder} already has these files. Choose another folder`,
      conflicts,
    );
}

/** Writes all the files or none, and never overwrites an existing file. */
export function writeNewFiles(folder: string, files: ReadonlyMap<string, Uint8Array | string>): void {
  const made: string[] = [];
  try {
    for (const [path, contents] of files) {
      const file = join(folder, path);
      const topmost = mkdirSync(dirname(file), { recursive: true });
      if (topmost) made.push(topmost);
      // Create the file empty first, so that it is on the cleanup list even if the disk fills during the write.
      writeFileSync(file, '', { flag: 'wx' });
      made.push(file);
      writeFileSync(file, contents);
    }
  } catch (cause) {
    for (const path of made.reverse()) rmSync(path, { recursive: true, force: true });
    throw new Error(`nothing was written to ${folder}: ${messageOf(cause)}`, { cause });
  }
}
