import { createHash } from 'node:crypto';
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { DetailedError } from '../command.js';

/** Lists the files that the last build wrote, one a line: SHA-256, then path. Only these are replaced or deleted. */
const BUILD_MANIFEST = '.kinora-build';
const ENTRY = /^[\da-f]{64} {2}((?:[^./\\][^/\\]*\/)*[^./\\][^/\\]*)$/;

const entryFor = (path: string, bytes: Uint8Array): string =>
  `${createHash('sha256').update(bytes).digest('hex')}  ${path}`;

/** Returns the parent folders of a path, the deepest first. */
const parentFoldersOf = (path: string): string[] =>
  path.includes('/') ? [posix.dirname(path), ...parentFoldersOf(posix.dirname(path))] : [];

/** Whether a file or folder will be gone once the stale files are removed. `stale` holds their real paths. */
function isRemoved(path: string, stale: ReadonlySet<string>): boolean {
  const stats = lstatSync(path);
  if (stats.isFile()) return stale.has(realpathSync.native(path));
  const names = stats.isDirectory() ? readdirSync(path) : [];
  return names.length > 0 && names.every((name) => isRemoved(join(path, name), stale));
}

/**
 * Returns the manifest entry that the file on disk would have, undefined if there is no file, or "something else" if
 * the path is blocked, for example by a symbolic link. The files in `stale` count as already removed.
 */
function readEntryOnDisk(out: string, path: string, stale: ReadonlySet<string> = new Set()): string | undefined {
  for (const part of [...parentFoldersOf(path).reverse(), path]) {
    const stats = lstatSync(join(out, part), { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (part !== path && stats.isDirectory()) continue;
    if (stale.size > 0 && isRemoved(join(out, part), stale)) return undefined;
    if (part !== path || !stats.isFile()) return 'something else';
  }
  return entryFor(path, readFileSync(join(out, path)));
}

function readBuildManifest(out: string): string[] {
  if (!lstatSync(join(out, BUILD_MANIFEST), { throwIfNoEntry: false })?.isFile()) return [];
  return readFileSync(join(out, BUILD_MANIFEST), 'utf8')
    .split(/\r?\n/)
    .filter((line) => ENTRY.test(line));
}

/**
 * Writes a file atomically, so that an interrupted build leaves no partial file for the next build to treat as the
 * user's.
 */
function replace(out: string, path: string, contents: Uint8Array | string): void {
  const temporaryFile = join(out, `${BUILD_MANIFEST}-draft`);
  mkdirSync(dirname(join(out, path)), { recursive: true });
  rmSync(temporaryFile, { force: true });
  writeFileSync(temporaryFile, contents);
  renameSync(temporaryFile, join(out, path));
}

function remove(out: string, path: string): void {
  rmSync(join(out, path));
  for (const folder of parentFoldersOf(path))
    if (readdirSync(join(out, folder)).length === 0) rmdirSync(join(out, folder));
}

/** Updates the output folder. If that would overwrite a file that no build wrote, it throws and changes nothing. */
export function writeSite(out: string, files: ReadonlyMap<string, Uint8Array>): void {
  const previousEntries = new Map<string, string>();
  for (const entry of readBuildManifest(out)) {
    const [, path] = ENTRY.exec(entry) as string[];
    if (readEntryOnDisk(out, path) === entry) previousEntries.set(path, entry);
  }
  const stalePaths = [...previousEntries.keys()].filter((path) => !files.has(path));
  // A real path has the stored letter case, so a file that was renamed only in case is found on Windows and macOS too.
  const stale = new Set(stalePaths.map((path) => realpathSync.native(join(out, path))));
  const entries = new Map<string, string>();
  const conflicts: string[] = [];
  for (const [path, bytes] of files) {
    const entry = entryFor(path, bytes);
    const found = previousEntries.has(path) ? undefined : readEntryOnDisk(out, path, stale);
    if (found === undefined) entries.set(path, entry);
    else if (found !== entry) conflicts.push(`  ${path}`);
  }
  if (conflicts.length > 0) {
    const reason = `${out} has conflicting files that "kinora build" did not write, or that were edited since`;
    throw new DetailedError(`${reason}. Move them, or choose another folder with --out`, conflicts);
  }
  replace(out, BUILD_MANIFEST, [...previousEntries.values(), ...entries.values(), ''].join('\n'));
  for (const path of stalePaths) remove(out, path);
  for (const [path, entry] of entries)
    if (previousEntries.get(path) !== entry) replace(out, path, files.get(path) as Uint8Array);
  replace(out, BUILD_MANIFEST, [...entries.values(), ''].join('\n'));
}
