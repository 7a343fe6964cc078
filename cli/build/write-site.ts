import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { DetailedError } from '../command.js';

/** Lists what the last build wrote, a line a file: its SHA-256 and its path. Only those are replaced or deleted. */
const LEDGER = '.kinora-build';
const ENTRY = /^[\da-f]{64} {2}((?:[^./\\][^/\\]*\/)*[^./\\][^/\\]*)$/;

const entryFor = (path: string, bytes: Uint8Array): string =>
  `${createHash('sha256').update(bytes).digest('hex')}  ${path}`;

/** The folders that a path is in, the deepest first. */
const foldersOf = (path: string): string[] =>
  path.includes('/') ? [posix.dirname(path), ...foldersOf(posix.dirname(path))] : [];

/** What is at a path now: nothing, a file as the ledger would list it, or something else in the way, such as a link. */
function look(out: string, path: string): string | undefined {
  for (const part of [...foldersOf(path).reverse(), path]) {
    const stats = lstatSync(join(out, part), { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (part === path ? !stats.isFile() : !stats.isDirectory()) return 'something else';
  }
  return entryFor(path, readFileSync(join(out, path)));
}

function readLedger(out: string): string[] {
  if (!lstatSync(join(out, LEDGER), { throwIfNoEntry: false })?.isFile()) return [];
  return readFileSync(join(out, LEDGER), 'utf8')
    .split(/\r?\n/)
    .filter((line) => ENTRY.test(line));
}

/** By a rename, so that a build which is cut short leaves no file that the next would take for somebody else's. */
function replace(out: string, path: string, contents: Uint8Array | string): void {
  const draft = join(out, `${LEDGER}-draft`);
  mkdirSync(dirname(join(out, path)), { recursive: true });
  rmSync(draft, { force: true });
  writeFileSync(draft, contents);
  renameSync(draft, join(out, path));
}

function remove(out: string, path: string): void {
  rmSync(join(out, path));
  for (const folder of foldersOf(path)) if (readdirSync(join(out, folder)).length === 0) rmdirSync(join(out, folder));
}

/** Brings a folder up to date. If that would lose anything that a build did not write, it changes nothing. */
export function writeSite(out: string, files: ReadonlyMap<string, Uint8Array>): void {
  const ours = new Map<string, string>();
  for (const entry of readLedger(out)) {
    const [, path] = ENTRY.exec(entry) as string[];
    if (look(out, path) === entry) ours.set(path, entry);
  }
  const entries = new Map<string, string>();
  const inTheWay: string[] = [];
  for (const [path, bytes] of files) {
    const entry = entryFor(path, bytes);
    const found = ours.has(path) ? undefined : look(out, path);
    if (found === undefined) entries.set(path, entry);
    else if (found !== entry) inTheWay.push(`  ${path}`);
  }
  if (inTheWay.length > 0) {
    const reason = `${out} has files in the way that "kinora build" did not write, or that have been changed since`;
    throw new DetailedError(`${reason}. Move them, or choose another folder with --out`, inTheWay);
  }
  replace(out, LEDGER, [...ours.values(), ...entries.values(), ''].join('\n'));
  for (const path of ours.keys()) if (!files.has(path)) remove(out, path);
  for (const [path, entry] of entries) if (ours.get(path) !== entry) replace(out, path, files.get(path) as Uint8Array);
  replace(out, LEDGER, [...entries.values(), ''].join('\n'));
}
