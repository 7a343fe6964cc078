import {
  Animation,
  Body,
  Camera,
  defineScene,
  ParticleEmitter,
  playSound,
  readInput,
  type Scene,
  type System,
  TilingSprite,
  Transform,
  tween,
  Velocity,
  type World,
} from 'kinora';
import { library } from '../assets.js';
import { controls, Floor, Gear, LAYERS, Run, Sub, subOf } from '../components.js';
import { SNOW, WAKE } from '../effects.js';
import { showHud, spawnHud } from '../screen/hud.js';
import { updateScreen } from '../screen/update-screen.js';
import { attackSub } from '../systems/attack-sub.js';
import { fireWeapons } from '../systems/fire-weapons.js';
import { followSub, zoomFor } from '../systems/follow-sub.js';
import { gatherPickups } from '../systems/gather-pickups.js';
import { huntSub } from '../systems/hunt-sub.js';
import { sendWaves } from '../systems/send-waves.js';
import { steerSub } from '../systems/steer-sub.js';
import { strikeFoes } from '../systems/strike-foes.js';
import { takeHits } from '../systems/take-hits.js';
import { pause } from './paused.js';

function awaitPause(world: World): void {
  if (readInput(world, controls).pressed('pause')) pause(world);
}

/** Wraps a system so that it stops once the run is won or lost. The other systems keep running. */
function untilTheEnd(system: System): System {
  const guarded: System = (world, dt) => {
    if (!world.columns(Run).outcome[subOf(world)]) system(world, dt);
  };
  // The inspector and errors call a system by its name.
  return Object.defineProperty(guarded, 'name', { value: system.name });
}

export const play: Scene = defineScene({
  name: 'play',
  assets: library.assets,
  setup(world, { art, floor, music }) {
    world.spawn(Transform({ z: -3 }), TilingSprite({ texture: floor, width: 4096, height: 4096 }), Floor());
    const sub = world.spawn(
      Transform({ z: 4 }),
      Animation({ atlas: art, name: 'sub' }),
      ParticleEmitter({ style: WAKE, texture: art.frame('bubble') }),
      // The body is smaller than the sprite, so that a near miss is a miss.
      Body({ sensor: true, radius: 8, layers: LAYERS.sub, mask: LAYERS.foe | LAYERS.spit }),
      Velocity(),
      Sub(),
      Gear(),
      Run(),
    );
    const camera = world.spawn(
      Transform(),
      Camera({ follow: sub, lag: 0.08, zoom: zoomFor(world, 0), fade: 1 }),
      ParticleEmitter({ style: SNOW, texture: art.frame('spark'), rate: 50 }),
    );
    tween(world, camera, Camera).to({ fade: 0 }, 0.6);
    spawnHud(world);
    playSound(world, music, { bus: 'music', loop: true, fadeIn: 1 });
  },
  systems: [
    updateScreen,
    steerSub,
    ...[strikeFoes, sendWaves, fireWeapons, attackSub, takeHits, gatherPickups].map(untilTheEnd),
    awaitPause,
    huntSub,
    followSub,
    showHud,
  ],
});
