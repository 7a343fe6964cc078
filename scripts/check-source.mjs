// Checks the import rules, that optional plugins use only the public API, and that no step depends on the host.
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot, ROOT } from './build/paths.mjs';
import { checkDeterminism } from './check/determinism.mjs';
import { CHECKED_PATHS, checkImports } from './check/imports.mjs';
import { checkInternalMembers } from './check/internal-members.mjs';

const listFiles = (path) =>
  path.endsWith('.ts')
    ? path
    : readdirSync(fromRoot(path), { recursive: true }).map((file) => `${path}/${file.replaceAll('\\', '/')}`);

const files = CHECKED_PATHS.flatMap(listFiles).filter((file) => /\.(ts|mjs)$/.test(file));
const problems = files.flatMap((file) => {
  const text = readFileSync(fromRoot(file), 'utf8');
  return [...checkImports(file, text), ...checkDeterminism(file, text)];
});
problems.push(...checkInternalMembers(ROOT, files));
console.log(
  problems.length > 0
    ? problems.join('\n')
    : `${files.length} files pass the import, internal API and determinism checks.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
