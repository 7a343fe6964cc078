import {
  Body,
  Camera,
  defineScene,
  findByName,
  Input,
  ParticleEmitter,
  playSound,
  type Scene,
  spawnMap,
  Transform,
  tween,
  type World,
} from 'kinora';
import { LEVELS, library } from '../assets.js';
import { CAST } from '../cast.js';
import { controls, GROUND, Journey, Stage } from '../components.js';
import { WEATHER } from '../effects.js';
import { spawnHud, updateHud } from '../screen/hud.js';
import { handleMuteKey } from '../screen/speaker.js';
import { showTouchControls, spawnTouchControls } from '../screen/touch-controls.js';
import { caption, GOLD, INK } from '../screen/widgets.js';
import { applyTileEffects } from '../systems/apply-tile-effects.js';
import { patrol } from '../systems/patrol.js';
import { poseFox } from '../systems/pose-fox.js';
import { runAndJump } from '../systems/run-and-jump.js';

export const play: Scene = defineScene({
  name: 'play',
  assets: library.assets,
  setup(world, assets) {
    const { level } = world.single(Journey);
    const name = LEVELS[level];
    const map = assets[name];
    spawnMap(world, map, { objects: CAST, layers: GROUND });
    for (const x of [-8, map.width + 8])
      world.spawn(Transform({ x }), Body({ type: 'static', height: 4 * map.height, layers: GROUND }));

    const stage = world.single(Stage);
    stage.ground = findByName(world, 'ground');
    const following = { follow: stage.fox, lag: 0.09, offsetY: -12, deadZoneWidth: 12, deadZoneHeight: 40 };
    const bounds = { left: 0, top: 0, right: map.width, bottom: map.height };
    stage.camera = world.spawn(
      Camera({ ...following, ...bounds, background: map.background, fade: 1, fadeColor: INK }),
      ParticleEmitter({ ...WEATHER[name], texture: assets.dot }),
      Input({ controls }),
    );
    tween(world, stage.camera, Camera).to({ fade: 0 }, 0.4);

    const heading = [
      caption(world, `Level ${level + 1}`, 46),
      caption(world, String(map.properties.title), 62, GOLD, 2),
    ];
    tween(world, heading, Transform).wait(1.8).to({ alpha: 0 }, 0.4);
    spawnTouchControls(world);
    spawnHud(world);
    playSound(world, assets[`${name}Tune`], { loop: true, volume: 0.6, fadeIn: 0.5 });
  },
  systems: [runAndJump, applyTileEffects, poseFox, patrol, updateHud, handleMuteKey, showTouchControls],
});

export function spawnLevel(world: World): void {
  Object.assign(world.single(Journey), { level: 0, ticks: 0, fireflies: 0, tumbles: 0 });
  world.scenes.switch(play);
}
