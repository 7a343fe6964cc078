// Checks that imports go the right way, and that nothing in a step depends on the host.
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from './build/paths.mjs';
import { checkDeterminism } from './check/determinism.mjs';
import { CHECKED_ROOMS, checkImports } from './check/imports.mjs';

const filesIn = (room) =>
  room.endsWith('.ts')
    ? room
    : readdirSync(fromRoot(room), { recursive: true }).map((file) => `${room}/${file.replaceAll('\\', '/')}`);

const files = CHECKED_ROOMS.flatMap(filesIn).filter((file) => /\.(ts|mjs)$/.test(file));
const faults = files.flatMap((file) => {
  const text = readFileSync(fromRoot(file), 'utf8');
  return [...checkImports(file, text), ...checkDeterminism(file, text)];
});
console.log(faults.length > 0 ? faults.join('\n') : `Imports and determinism are in order in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
