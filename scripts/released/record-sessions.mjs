import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtUrl, importWith } from './import-with.mjs';

/** Plays each session on the clone's build, and writes its recording and the saves that it left in storage. */
export async function recordSessions(clone, folder) {
  const { createHeadlessGame } = await import(builtUrl(clone, 'platform/node/index.js'));
  const { SESSIONS } = await importWith(clone, join(folder, 'scenes/sessions.ts'));
  const assetBase = join(folder, 'games/platformer');
  const storage = new Map();
  mkdirSync(join(folder, 'recordings'), { recursive: true });
  for (const [name, { options, hashEvery, play }] of Object.entries(SESSIONS)) {
    const game = await createHeadlessGame({ ...options, assetBase, storage, record: { hashEvery } });
    game.on('warning', (message) => {
      throw new Error(`the session "${name}" gave a warning: ${message}`);
    });
    play(game);
    writeFileSync(join(folder, `recordings/${name}.json`), `${JSON.stringify(game.recording())}\n`);
    game.destroy();
  }
  writeFileSync(join(folder, 'saves.json'), `${JSON.stringify(Object.fromEntries(storage), null, 2)}\n`);
}
