import { defineScene, Input, path, readInput, type Scene, Shape, type World } from 'kinora';
import { library } from '../assets.js';
import { controls } from '../components.js';
import { handleMuteKey, spawnSpeaker } from '../screen/speaker.js';
import { caption, GOLD, pin, spawnButton, VIEW } from '../screen/widgets.js';
import { title } from './title.js';

const resume = (world: World): void => world.scenes.pop();
const quit = (world: World): void => world.scenes.switch(title);

function awaitChoice(world: World): void {
  const input = readInput(world, controls);
  if (input.pressed('quit')) quit(world);
  else if (input.pressed('pause') || input.pressed('go')) resume(world);
}

/** Pushed over a level, which stays in view and stands still. */
export const paused: Scene = defineScene({
  name: 'paused',
  assets: library.assets,
  setup(world) {
    pin(
      world,
      0,
      0,
      Shape({ path: path().rect(0, 0, VIEW.width, VIEW.height).fill('#24162eb8') }),
      Input({ controls }),
    );
    caption(world, 'Paused', 66, GOLD, 3);
    spawnButton(world, 'Go on - P', 112, resume);
    spawnButton(world, 'Give up - Q', 142, quit);
    spawnSpeaker(world);
  },
  systems: [awaitChoice, handleMuteKey],
});
