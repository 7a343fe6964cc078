import { Accessible, defineScene, Input, Name, Transform } from 'kinora';
import { caption, INSET, note, spawnIn } from './look.js';
import { showChimes, spawnChimes } from './panels/chimes.js';
import { showMixer, spawnMixer } from './panels/mixer.js';
import { spawnPads } from './panels/pads.js';
import { showRoom, spawnRoom } from './panels/room.js';
import { layOut } from './systems/lay-out.js';
import { controls, readKeys } from './systems/read-keys.js';

export const jukebox = defineScene({
  name: 'desk',
  assets: {
    // A map of sprites, which names the one file that holds them all.
    effects: { src: 'assets/effects.json', type: 'sound' },
    // An approximate size keeps the loading bar accurate until the server reports the real one.
    music: { src: 'assets/music.wav', bus: 'music', size: 176_000 },
  },
  setup(world) {
    const root = world.spawn(Transform(), Name({ name: 'desk' }), Input({ controls }));
    spawnIn(world, root, INSET, 23, caption('Jukebox', 24), Accessible({ role: 'heading' }));
    spawnIn(world, root, 0, 26, note('Best with headphones', { align: 'right' }), Name({ name: 'advice' }));
    for (const spawn of [spawnPads, spawnMixer, spawnChimes, spawnRoom]) spawn(world, root);
    for (const show of [layOut, showMixer, showChimes, showRoom]) show(world);
  },
  systems: [readKeys, layOut, showMixer, showChimes, showRoom],
});
