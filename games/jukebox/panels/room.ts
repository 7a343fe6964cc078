// Positional audio: a sound source and a listener.
import {
  Accessible,
  Audio,
  clamp,
  Draggable,
  type Entity,
  findByName,
  hypot,
  Mask,
  Name,
  on,
  Pickable,
  path,
  playSound,
  readSound,
  Shape,
  SoundListener,
  sin,
  stopSound,
  Text,
  Transform,
  type World,
} from 'kinora';
import { drawBee, drawFloor, drawHead, drawWaves, drawWings } from '../art.js';
import { Layout, Playing } from '../components.js';
import { COLORS, INSET, note, showButton, spawnButton, spawnIn, spawnPanel, WIDTH } from '../look.js';
import { jukebox } from '../scene.js';

/** The top of the floor in its panel, and the bee's minimum distance from a wall. */
const [TOP, CLEARANCE] = [38, 24];

function startBuzz(world: World): void {
  const options = { owner: findByName(world, 'bee'), range: 1, fadeIn: 0.2 };
  world.single(Playing).buzz ||= playSound(world, world.assets(jukebox).effects.sprite('bee'), options);
}

export function toggleBuzz(world: World): void {
  const playing = world.single(Playing);
  if (playing.buzz) {
    stopSound(world, playing.buzz, { fadeOut: 0.2 });
    playing.buzz = 0;
  } else startBuzz(world);
}

export function moveBee(world: World, across: number, down: number): void {
  const bee = findByName(world, 'bee');
  const { x, y } = world.get(bee, Transform);
  world.set(bee, Transform, { x: x + across, y: y + down });
  startBuzz(world);
}

export function spawnRoom(world: World, root: Entity): void {
  const panel = spawnPanel(world, root, 'Place', 'Drag the bee, or use the arrow keys');
  const floor = spawnIn(world, panel, WIDTH / 2, 0, Name({ name: 'floor' }));
  const rings = spawnIn(world, floor, 0, 0, Shape(), Name({ name: 'rings' }));
  spawnIn(world, rings, 0, 0, Shape(), Mask(), Name({ name: 'walls' }));
  const listener = [Shape({ path: drawHead() }), SoundListener(), Accessible({ label: 'The listener' })];
  const head = spawnIn(world, floor, 0, 0, Name({ name: 'head' }), ...listener);
  for (const scaleX of [-1, 1]) spawnIn(world, head, 0, 0, Transform({ scaleX }), Shape({ path: drawWaves() }));

  const grip = Pickable({ area: path().circle(0, 0, 30), cursor: 'grab' });
  // Until the first layout, the bee's position is a fraction of the distance to the walls.
  const bee = spawnIn(world, floor, 0.65, -0.1, Name({ name: 'bee' }), Draggable(), grip);
  world.add(bee, Accessible({ label: 'The bee' }));
  spawnIn(world, bee, 0, -7, Shape({ path: drawWings() }));
  spawnIn(world, bee, 0, 0, Shape({ path: drawBee() }));
  on(world, bee, 'pointerdown', startBuzz);

  // The bee flies over these, so that it can always be picked up.
  world.set(bee, Transform, { z: 1 });
  spawnButton(world, floor, 'Buzz', { x: INSET + 8 - WIDTH / 2, y: 0, width: 82, height: 30 }, toggleBuzz);
  spawnIn(world, floor, INSET + 10 - WIDTH / 2, 0, note(''), Name({ name: 'reading' }));
}

/** Fits the floor to a panel's height. The bee stays at the same fraction of the distance to the walls. */
export function resizeRoom(world: World, panelHeight: number): void {
  const [width, height] = [WIDTH - 2 * INSET, panelHeight - TOP - INSET];
  const [layout, bee] = [world.single(Layout), findByName(world, 'bee')];
  const [reachX, reachY] = [width / 2 - CLEARANCE, height / 2 - CLEARANCE];
  const { x, y } = world.get(bee, Transform);
  world.teleport(bee, (x * reachX) / layout.reachX, (y * reachY) / layout.reachY);
  Object.assign(layout, { reachX, reachY });
  const walls = path().rect(-width / 2, -height / 2, width, height, 10);
  world.set(findByName(world, 'walls'), Shape, { path: walls });
  world.set(findByName(world, 'rings'), Shape, { path: drawFloor(hypot(reachX, reachY)) });
  world.set(findByName(world, 'floor'), Transform, { y: TOP + height / 2 });
  world.set(findByName(world, 'Buzz'), Transform, { y: 8 - height / 2 });
  world.set(findByName(world, 'reading'), Transform, { y: height / 2 - 15 });
}

export function showRoom(world: World): void {
  const [bee, head] = [findByName(world, 'bee'), findByName(world, 'head')];
  const [{ reachX, reachY }, { buzz }] = [world.single(Layout), world.single(Playing)];
  const { x, y } = world.get(bee, Transform);
  world.set(bee, Transform, { x: clamp(x, -reachX, reachX), y: clamp(y, -reachY, reachY) });

  // Sound positions are in game pixels, and the panels are scaled to fit the game. The corners are out of range.
  const { scaleX: scale } = world.get(findByName(world, 'desk'), Transform);
  world.set(head, SoundListener, { panDistance: 0.8 * reachX * scale });
  if (buzz) world.set(buzz, Audio, { range: hypot(reachX, reachY) * scale });

  const { gain, pan } = readSound(world, buzz);
  for (const [side, waves] of world.children(head).entries())
    world.set(waves, Transform, { alpha: Math.sqrt(gain * Math.min(1, side ? 1 + pan : 1 - pan)) });
  const beat = buzz && !world.reducedMotion ? sin(1.3 * world.tick) : 1;
  world.set(world.children(bee)[0], Transform, { scaleY: 0.75 + 0.25 * beat });
  const side = Math.abs(pan) < 0.005 ? 'centre' : `${Math.round(100 * Math.abs(pan))}% ${pan < 0 ? 'left' : 'right'}`;
  const text = buzz ? `Level ${Math.round(100 * gain)}% · ${side}` : 'The bee is resting';
  world.set(findByName(world, 'reading'), Text, { text, color: buzz ? COLORS.ink : COLORS.dim });
  showButton(world, findByName(world, 'Buzz'), buzz !== 0, buzz ? 'Hush · B' : 'Buzz · B', buzz ? 'Hush' : 'Buzz');
}
