import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';

/** Editors save a file in several writes, so changes are reported only after this quiet time. */
const DEBOUNCE_MS = 60;

export interface Watch {
  /** Sets extra folders to watch. Their subfolders are not watched. */
  include(folders: readonly string[]): void;
  close(): Promise<void>;
}

function foldersIn(folder: string): string[] {
  try {
    const subfolders = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .flatMap(({ name }) => foldersIn(join(folder, name)));
    return [folder, ...subfolders];
  } catch {
    // The folder has just been deleted, or is not readable.
    return [];
  }
}

/**
 * Watches folder trees, and calls `onChange` with the changed paths. Calls are debounced and never overlap. Each folder
 * has its own watcher, because Node's recursive watcher walks all of node_modules on Linux.
 */
export function watchFolders(
  trees: readonly string[],
  onChange: (paths: readonly string[]) => Promise<void>,
  warn: (message: string) => void,
): Watch {
  let watchers: FSWatcher[] = [];
  let extraFolders: readonly string[] = [];
  let timer: NodeJS.Timeout | undefined;
  let work = Promise.resolve();
  let isClosed = false;
  const paths = new Set<string>();

  const flush = async (): Promise<void> => {
    if (isClosed || paths.size === 0) return;
    const changedPaths = [...paths];
    paths.clear();
    recreateWatchers();
    await onChange(changedPaths);
  };
  const recordChange = (path: string): void => {
    paths.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      work = work.then(flush).catch((error) => warn(error.message));
    }, DEBOUNCE_MS);
  };
  /** Every watcher is recreated, because a folder may have been replaced by another with the same name. */
  const recreateWatchers = (): void => {
    const old = watchers;
    watchers = [];
    let failure: string | undefined;
    for (const folder of isClosed ? [] : new Set([...trees.flatMap(foldersIn), ...extraFolders])) {
      try {
        watchers.push(
          watch(folder, (_, name) => recordChange(join(folder, name ?? ''))).on('error', () => recordChange(folder)),
        );
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (code !== 'ENOENT') failure ??= `changes in ${folder} will be missed: ${message}`;
      }
    }
    for (const watcher of old) watcher.close();
    if (failure) warn(failure);
  };

  recreateWatchers();
  return {
    include(folders) {
      if (folders.join() === extraFolders.join()) return;
      extraFolders = folders;
      recreateWatchers();
    },
    async close() {
      isClosed = true;
      clearTimeout(timer);
      recreateWatchers();
      await work;
    },
  };
}
