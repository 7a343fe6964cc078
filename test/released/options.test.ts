import { Transform } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { library } from './0.1.0/games/platformer/assets.ts';
import { CALLS, STOPPED_CALLS } from './0.1.0/usage/options.ts';
import { frozen } from './frozen.js';

const assetBase = frozen('games/platformer');
const game = await createHeadlessGame({ scene: library, assetBase, capacity: 4096 });
afterAll(() => game.destroy());

const { world } = game;
const run = async (call, last) => call({ world, entity: world.spawn(Transform()), assetBase, last });
const UNKNOWN = { notAnOption: 1 };

test.each(Object.entries(CALLS))('%s accepts every released option, and refuses an unknown one', async (_, call) => {
  await run(call, {});
  await expect(run(call, UNKNOWN)).rejects.toThrow('"notAnOption"');
});

// Options are checked in order, so an error about the last one shows that those before it were accepted.
test.each(Object.entries(STOPPED_CALLS))('%s accepts every released option before an unknown one', async (_, call) => {
  vi.stubGlobal('document', {});
  onTestFinished(() => vi.unstubAllGlobals());
  await expect(run(call, UNKNOWN)).rejects.toThrow('"notAnOption"');
});
