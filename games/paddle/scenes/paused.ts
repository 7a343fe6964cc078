import { defineScene, Input, readInput, type Scene, Sprite, Transform, type World } from 'kinora';
import { library } from '../assets.js';
import { keepBestScore } from '../best-score.js';
import { controls } from '../components.js';
import { MIDDLE } from '../court.js';
import { caption, DIM, GOLD, pulse } from '../effects.js';
import { handleMute, isGoPressed, spawnSpeaker } from '../systems/speaker.js';
import { title } from './title.js';

function awaitChoice(world: World): void {
  const input = readInput(world, controls);
  if (input.pressed('quit')) {
    keepBestScore(world);
    world.scenes.switch(title);
  } else if (input.pressed('pause') || isGoPressed(world)) world.scenes.pop();
}

/** Pushed over the game, which stays in view and stands still. */
export const paused: Scene = defineScene({
  name: 'paused',
  assets: library.assets,
  setup(world, { square, panel }) {
    const wholeScreen = Transform({ x: MIDDLE, y: 300, scaleX: 100, scaleY: 75 });
    world.spawn(wholeScreen, Sprite({ texture: square, tint: '#07081ab0' }), Input({ controls }));
    world.spawn(Transform({ x: MIDDLE, y: 300 }), Sprite({ texture: panel }));
    spawnSpeaker(world);
    caption(world, 'Paused', 250, 44);
    pulse(world, caption(world, 'Press P or tap to go on', 320, 20, GOLD));
    caption(world, 'Q leaves for the title', 365, 16, DIM);
  },
  systems: [handleMute, awaitChoice],
});
