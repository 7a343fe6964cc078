// What can happen to the fox: dying, respawning, touching a foe and finishing a level.
import {
  Animation,
  after,
  announce,
  Body,
  Camera,
  type Entity,
  playSound,
  shakeCamera,
  stopSounds,
  stopTweens,
  Transform,
  tween,
  Velocity,
  type World,
} from 'kinora';
import { LEVELS, library } from '../assets.js';
import { Fox, GROUND, Journey, Stage, THINGS, Walker } from '../components.js';
import { DUST, puff, SPARKS, squash } from '../effects.js';
import { ending } from '../scenes/ending.js';
import { GRAVITY } from './run-and-jump.js';

const BOUNCE_SPEED = 290;

function revive(world: World): void {
  const { fox, camera, safeX, safeY } = world.single(Stage);
  world.teleport(fox, safeX, safeY);
  world.add(fox, Fox());
  world.add(fox, Velocity());
  world.set(fox, Body, { mask: GROUND | THINGS });
  world.set(camera, Camera, { follow: fox, settled: false });
  puff(world, SPARKS, fox, 16, 8);
}

/** The fox drops off the screen, and respawns at the last lantern. The clock keeps running. */
export function tumble(world: World): void {
  const { fox, camera } = world.single(Stage);
  world.single(Journey).tumbles++;
  world.set(fox, Fox, { state: 'tumbling' });
  world.set(fox, Body, { mask: 0 });
  world.add(fox, Velocity({ y: -250, gravityY: GRAVITY }));
  world.set(fox, Animation, { name: 'hurt' });
  playSound(world, world.assets(library).ouch);
  shakeCamera(world, camera, 4, 0.3);
  tween(world, camera, Camera, { replace: true })
    .set({ follow: 0 })
    .wait(0.5)
    .to({ fade: 1 }, 0.25)
    .call(revive)
    .to({ fade: 0 }, 0.25);
}

export function touchFoe(world: World, foe: Entity, isSpiky: boolean): void {
  const { fox, camera } = world.single(Stage);
  if (world.get(fox, Fox).state !== 'playing') return;
  const { y } = world.columns(Transform);
  const fall = world.get(fox, Velocity).y / world.stepRate;
  // Use the paws' position of one step ago, so that a fast fall counts the same as a slow one.
  if (isSpiky || y[fox] - Math.max(0, fall) > y[foe] - 4) {
    tumble(world);
    return;
  }
  world.set(fox, Velocity, { y: -BOUNCE_SPEED });
  world.set(fox, Fox, { sprung: false });
  squash(world, fox, 0.75);
  playSound(world, world.assets(library).stomp);
  shakeCamera(world, camera, 2, 0.15);
  puff(world, DUST, foe, 10, 6);

  stopTweens(world, foe);
  for (const part of [Body, Walker]) world.remove(foe, part);
  world.add(foe, Velocity({ x: 30, y: -110, gravityY: GRAVITY }));
  world.set(foe, Transform, { scaleY: -1, y: y[foe] - 10 });
  after(world, 1.2, () => world.despawn(foe));
}

function advanceLevel(world: World): void {
  const journey = world.single(Journey);
  if (journey.level === LEVELS.length - 1) world.scenes.switch(ending);
  else {
    journey.level++;
    world.scenes.restart();
  }
}

export function comeHome(world: World, doorX: number): void {
  const { fox, camera } = world.single(Stage);
  if (world.get(fox, Fox).state !== 'playing') return;
  world.set(fox, Fox, { state: 'home' });
  world.add(fox, Velocity({ gravityY: GRAVITY }));
  world.set(fox, Animation, { name: 'cheer' });
  stopSounds(world, 'music', { fadeOut: 0.3 });
  playSound(world, world.assets(library).home);
  announce(world, 'Level complete');
  puff(world, SPARKS, fox, 40, 10);
  tween(world, fox, Transform).to({ x: doorX }, 0.2).wait(1).to({ alpha: 0 }, 0.3);
  tween(world, camera, Camera, { replace: true }).wait(1.3).to({ fade: 1 }, 0.4).call(advanceLevel);
}
