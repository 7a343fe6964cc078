import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../cli/run.js';

/** Runs a command line in this process. */
export async function kinora(...args) {
  const [out, errors] = [[], []];
  const code = await run(args, { print: (text) => out.push(text), printError: (text) => errors.push(text) });
  return { out: out.join('\n'), errors: errors.join('\n'), code };
}

/** The text of every file in a folder, by its path. */
export function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'latin1')]),
  );
}

export const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="src/main.ts"></script>';
