// node scripts/released/freeze.mjs CLONE FOLDER
// Freezes a release for the tests in test/released. CLONE is a built clone of the released commit. FOLDER is where
// the files go, and must already have its scenes/ and usage/.
import { resolve } from 'node:path';
import { checksumOf } from './checksum.mjs';
import { copyGame } from './copy-game.mjs';
import { freezeAtlas } from './freeze-atlas.mjs';
import { freezeDeclarations } from './freeze-declarations.mjs';
import { freezePackage } from './freeze-package.mjs';
import { recordSessions } from './record-sessions.mjs';

if (process.argv.length !== 4) {
  console.error('Usage: node scripts/released/freeze.mjs CLONE FOLDER');
  process.exit(2);
}
const [clone, folder] = process.argv.slice(2).map((path) => resolve(path));
for (const step of [copyGame, recordSessions, freezeAtlas, freezeDeclarations, freezePackage])
  await step(clone, folder);
console.log(`The checksum for test/released/checksum.test.ts is ${checksumOf(folder)}`);
