import {
  announce,
  atan2,
  Button,
  clamp,
  type Entity,
  ease,
  on,
  Pickable,
  ScreenFixed,
  Sprite,
  Text,
  Transform,
  tween,
  type World,
  worldToScreen,
} from 'kinora';
import { frameOf } from '../assets.js';
import { BREEDS } from '../breeds.js';
import { Foe, Hud, Queen, Run, Sub, subOf } from '../components.js';
import { pauseByButton } from '../scenes/paused.js';
import { dash } from '../systems/steer-sub.js';
import { MAX_HULL, pearlsFor } from '../upgrades.js';
import { spawnStick } from './stick.js';
import { spawnCorner, THUMB_SIZED } from './update-screen.js';
import { CYAN, DIM, GOLD, label, PALE, spawnIn, spawnPinned } from './widgets.js';

/** Spawns a progress bar and returns its fill, whose `scaleX` is the progress. */
function spawnBar(world: World, parent: Entity, y: number, width: number, height: number, tint: number): Entity {
  const texture = frameOf(world, 'square');
  const bar = spawnIn(world, parent, -width / 2, y, Sprite({ texture, anchorX: 0, tint: '#2c4468c0' }));
  world.set(bar, Transform, { scaleX: width / texture.width, scaleY: height / texture.height });
  return spawnIn(world, bar, 0, 0, Sprite({ texture, anchorX: 0, tint }));
}

export function spawnHud(world: World): void {
  spawnStick(world);
  const picture = (name: string) => Sprite({ texture: frameOf(world, name) });
  const [left, top, bottom] = [spawnPinned(world, 0, 0), spawnPinned(world, 0.5, 0), spawnPinned(world, 0.5, 1)];
  const hearts = spawnIn(world, left, 22, 26);
  for (let heart = 0; heart < MAX_HULL; heart++) spawnIn(world, hearts, 22 * heart, 0, picture('heart'));
  const pauser = spawnIn(world, spawnCorner(world), -74, 34, picture('pause'), Button({ label: 'Pause' }), THUMB_SIZED);
  on(world, pauser, 'click', pauseByButton);
  const pad = spawnIn(world, spawnPinned(world, 1, 1), -62, -92, picture('pad'), label('DASH', 17), Pickable());
  on(world, pad, 'pointerdown', dash);
  world.spawn(
    Hud({
      hearts,
      dash: pad,
      score: spawnIn(world, left, 12, 54, label('', 20, GOLD, 'left')),
      clock: spawnIn(world, top, 0, 28, label('', 28)),
      foes: spawnIn(world, top, 0, 54, label('', 17)),
      queenBar: spawnBar(world, top, 76, 400, 10, GOLD),
      level: spawnIn(world, bottom, 0, -34, label('', 17, CYAN)),
      pearlBar: spawnBar(world, bottom, -17, 400, 8, CYAN),
      arrow: world.spawn(Transform({ scaleX: 1.5, scaleY: 1.5 }), ScreenFixed(), picture('arrow')),
    }),
  );
  showHud(world);
}

export const formatTime = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function showHud(world: World): void {
  const hud = world.get(world.query(Hud)[0], Hud);
  const { hull, mostHull, dashIn } = world.get(subOf(world), Sub);
  const { seconds, score, level, pearls } = world.get(subOf(world), Run);
  for (const [index, heart] of world.children(hud.hearts).entries())
    world.set(heart, Transform, { visible: index < mostHull, alpha: index < hull ? 1 : 0.2 });
  world.set(hud.clock, Text, { text: formatTime(seconds) });
  world.set(hud.level, Text, { text: `Level ${level}` });
  // Ten times a second is as fast as anyone reads.
  if (world.tick % 6 === 0) {
    world.set(hud.score, Text, { text: grouped(score) });
    world.set(hud.foes, Text, { text: `${grouped(world.query(Foe).length)} in the swarm` });
  }
  world.set(hud.pearlBar, Transform, { scaleX: Math.min(1, pearls / pearlsFor(level)) });
  world.set(hud.dash, Transform, { alpha: dashIn > 0 ? 0.25 : 1 });

  const [queen] = world.query(Queen);
  world.set(world.parent(hud.queenBar), Transform, { visible: queen !== undefined });
  world.set(hud.arrow, Transform, { visible: false });
  if (!queen) return;
  world.set(hud.queenBar, Transform, { scaleX: world.get(queen, Foe).health / BREEDS.queen.health });
  const transform = world.get(queen, Transform);
  const seen = worldToScreen(world, transform.x, transform.y);
  const [x, y] = [clamp(seen.x, 20, world.viewport.width - 20), clamp(seen.y, 20, world.viewport.height - 20)];
  world.set(hud.arrow, Transform, {
    x,
    y,
    rotation: atan2(seen.y - y, seen.x - x),
    visible: x !== seen.x || y !== seen.y,
  });
}

export function showBanner(world: World, heading: string, text: string): void {
  const banner = spawnPinned(world, 0.5, 0.25);
  spawnIn(world, banner, 0, -28, label(heading, 17, DIM));
  spawnIn(world, banner, 0, 4, label(text, 36, PALE));
  tween(world, banner, Transform)
    .from({ alpha: 0 }, 0.3)
    .wait(2)
    .to({ alpha: 0 }, 0.6, ease.quadIn)
    .call((own, entity) => own.despawn(entity));
  announce(world, `${heading}: ${text}`);
}
