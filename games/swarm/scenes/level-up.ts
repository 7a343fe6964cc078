import { defineScene, type Scene, Sprite, type World } from 'kinora';
import { frameOf, library } from '../assets.js';
import { Gear, Menu, Run, Sub, subOf } from '../components.js';
import { sound } from '../effects.js';
import { navigateMenu } from '../screen/navigate-menu.js';
import { spawnCorner, updateScreen } from '../screen/update-screen.js';
import { type Choice, CYAN, DIM, GOLD, label, PALE, spawnDimmer, spawnIn, spawnMenu } from '../screen/widgets.js';
import { MAX_HULL, REFIT_AT_MAX_HULL, UPGRADES, type Upgrade } from '../upgrades.js';

/** The menu opens without warning, so a dash in its first second was meant for the game. */
const STRAY_DASH_SECONDS = 1;

function take(world: World, upgrade: Upgrade): void {
  const sub = subOf(world);
  const { hull, mostHull, shield } = world.columns(Sub);
  world.columns(Gear)[upgrade][sub]++;
  if (upgrade === 'hull') hull[sub] = mostHull[sub] = Math.min(MAX_HULL, mostHull[sub] + 1);
  // Give the player time to find the controls again.
  shield[sub] = Math.max(shield[sub], 0.6);
  world.scenes.pop();
}

function choiceOf(world: World, upgrade: Upgrade, level: number): Choice {
  const { name, maxLevel, effect, first } = UPGRADES[upgrade];
  const isNew = level === 0 && first !== undefined;
  const isHullAtMax = upgrade === 'hull' && world.get(subOf(world), Sub).mostHull >= MAX_HULL;
  const text = isNew ? first : isHullAtMax ? REFIT_AT_MAX_HULL : effect;
  return {
    name: `${name}: ${text}`,
    act: () => take(world, upgrade),
    dress(button) {
      spawnIn(world, button, -168, 0, Sprite({ texture: frameOf(world, upgrade) }));
      spawnIn(world, button, -124, -15, label(name, 24, PALE, 'left'));
      spawnIn(world, button, -124, 18, label(text, 16, PALE, 'left'));
      const mark = isNew ? label('NEW', 17, GOLD, 'right') : label(`${level + 1} of ${maxLevel}`, 15, CYAN, 'right');
      if (maxLevel < Infinity) spawnIn(world, button, 196, -15, mark);
    },
  };
}

/** Offers three of the upgrades that are left. */
export const levelUp: Scene = defineScene({
  name: 'level up',
  assets: library.assets,
  setup(world) {
    const gear = world.get(subOf(world), Gear);
    const left = (Object.keys(UPGRADES) as Upgrade[]).filter((upgrade) => gear[upgrade] < UPGRADES[upgrade].maxLevel);
    const offered = left.slice(0, 3).flatMap(() => left.splice(Math.floor(world.random(0, left.length)), 1));
    const middle = spawnDimmer(world);
    spawnCorner(world);
    spawnIn(world, middle, 0, -186, label(`Level ${world.get(subOf(world), Run).level}`, 44, CYAN));
    const menu = spawnMenu(
      world,
      middle,
      -86,
      offered.map((upgrade) => choiceOf(world, upgrade, gear[upgrade])),
    );
    world.set(menu, Menu, { ignoresDashFor: STRAY_DASH_SECONDS });
    spawnIn(world, middle, 0, 206, label('Tap one, press 1 to 3, or use ↑ ↓ and Enter', 15, DIM));
    sound(world, 'upgrade');
  },
  systems: [updateScreen, navigateMenu],
});
