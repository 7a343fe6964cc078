import { after, burstParticles, playSound, setTile, TileSprite, Touching, Transform, tween, type World } from 'kinora';
import { LEVELS, library } from '../assets.js';
import { Crack, Fox, Journey, Stage } from '../components.js';
import { RUBBLE } from '../effects.js';
import { tumble } from './outcomes.js';
import { CELL, tileAt } from './tile-at.js';

const [HOLDS_FOR, GONE_FOR] = [0.55, 2.5];
/** How far above the map's bottom edge the pools' surface is. */
const DROWNS_AT = 18;

function crack(world: World, column: number, row: number): void {
  const cracks = world.columns(Crack);
  if (world.query(Crack).some((other) => cracks.column[other] === column && cracks.row[other] === row)) return;
  const { ground } = world.single(Stage);
  const assets = world.assets(library);
  const middle = { x: CELL * (column + 0.5), y: CELL * (row + 0.5) };
  const tile = tileAt(world, middle.x, middle.y);
  const shiver = world.spawn(Transform({ ...middle, z: 1 }), TileSprite({ tile }), Crack({ column, row }));
  tween(world, shiver, Transform, { loop: true }).by({ x: 1, y: 1 }, 0.04).by({ x: -2 }, 0.04);
  after(world, HOLDS_FOR, () => {
    world.despawn(shiver);
    setTile(world, ground, column, row, null);
    burstParticles(world, RUBBLE, { texture: assets.dot, ...middle, count: 14 });
    playSound(world, assets.crumble);
    after(world, GONE_FOR, () => setTile(world, ground, column, row, tile));
  });
}

/** Applies the effects of the tiles under the fox. */
export function applyTileEffects(world: World): void {
  const { fox } = world.single(Stage);
  if (world.columns(Fox).state[fox] !== 'playing') return;
  const { x, y } = world.get(fox, Transform);
  const { height } = world.assets(library)[LEVELS[world.single(Journey).level]];
  const isOnSpikes = tileAt(world, x, y - 1)?.type === 'spikes' && (y - 1) % CELL > 9;
  if (isOnSpikes || y > height - DROWNS_AT) tumble(world);
  else if (world.columns(Touching).down[fox]) {
    for (const paw of [x - 4.9, x + 4.9]) {
      if (tileAt(world, paw, y + 1)?.type === 'crumbling')
        crack(world, Math.floor(paw / CELL), Math.floor((y + 1) / CELL));
    }
  }
}
