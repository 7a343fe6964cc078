// node scripts/released/freeze.mjs CLONE FOLDER
// Freezes a release for the tests in test/released. CLONE is a built clone of the released commit. FOLDER is where
// the files go, and must already have its scenes/.
import { resolve } from 'node:path';
import { copyGame } from './copy-game.mjs';
import { recordSessions } from './record-sessions.mjs';

if (process.argv.length !== 4) {
  console.error('Usage: node scripts/released/freeze.mjs CLONE FOLDER');
  process.exit(2);
}
const [clone, folder] = process.argv.slice(2).map((path) => resolve(path));
for (const step of [copyGame, recordSessions]) await step(clone, folder);
