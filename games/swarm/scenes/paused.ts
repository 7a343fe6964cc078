import { defineScene, type Entity, readInput, type Scene, Sprite, Transform, type World } from 'kinora';
import { frameOf, library } from '../assets.js';
import { keepBestScore } from '../best-score.js';
import { controls, Gear, Run, subOf } from '../components.js';
import { navigateMenu } from '../screen/navigate-menu.js';
import { spawnCorner, updateScreen } from '../screen/update-screen.js';
import { CYAN, label, spawnDimmer, spawnIn, spawnMenu } from '../screen/widgets.js';
import { title } from './title.js';

function awaitResume(world: World, dt: number): void {
  if (readInput(world, controls).pressed('pause')) world.scenes.pop();
  else navigateMenu(world, dt);
}

function giveUp(world: World): void {
  keepBestScore(world);
  world.scenes.switch(title);
}

/** A row of the upgrades that the player has. */
export function spawnGear(world: World, parent: Entity, y: number): void {
  const taken = Object.entries(world.get(subOf(world), Gear)).filter(([, level]) => level > 0);
  for (const [index, [name, level]] of taken.entries()) {
    const x = 50 * (index - (taken.length - 1) / 2);
    world.set(spawnIn(world, parent, x, y, Sprite({ texture: frameOf(world, name) })), Transform, {
      scaleX: 0.8,
      scaleY: 0.8,
    });
    spawnIn(world, parent, x, y + 32, label(String(level), 15, CYAN));
  }
}

/** Pushed over the game, which stays in view and stands still. */
const paused: Scene = defineScene({
  name: 'paused',
  assets: library.assets,
  setup(world) {
    const middle = spawnDimmer(world);
    spawnCorner(world);
    spawnIn(world, middle, 0, -130, label('Paused', 48));
    spawnGear(world, middle, -60);
    spawnMenu(world, middle, 40, [
      { name: 'Go on', act: () => world.scenes.pop() },
      { name: 'Give up', act: giveUp },
    ]);
  },
  systems: [updateScreen, awaitResume],
});

/** Does nothing while an ending is pending, because the ending saves the score. */
export function pause(world: World): void {
  if (!world.get(subOf(world), Run).outcome) world.scenes.push(paused);
}

/** The button is ignored when the key is pressed too, or the game would pause twice. */
export function pauseByButton(world: World): void {
  if (!readInput(world, controls).pressed('pause')) pause(world);
}
