import {
  Button,
  busOf,
  type Entity,
  Input,
  on,
  Pickable,
  path,
  readInput,
  readSave,
  SoundBus,
  Sprite,
  Transform,
  type World,
  writeSave,
} from 'kinora';
import { frameOf } from '../assets.js';
import { controls, Pinned, Records, Speaker } from '../components.js';
import { scaleOf, spawnIn, spawnPinned } from './widgets.js';

function toggleSound(world: World): void {
  writeSave(world, Records, { muted: !readSave(world, Records).muted });
}

/** Gives a scene its controls and its mute button, and returns the corner that holds the button. */
export function spawnCorner(world: World): Entity {
  const corner = spawnPinned(world, 1, 0, Input({ controls }));
  const speaker = spawnIn(world, corner, -28, 34, Sprite(), Speaker(), Button({ label: 'Mute' }), THUMB_SIZED);
  on(world, speaker, 'click', toggleSound);
  showSound(world);
  return corner;
}

export const THUMB_SIZED = Pickable({ area: path().circle(0, 0, 23), cursor: 'pointer' });

function showSound(world: World): void {
  const { muted } = readSave(world, Records);
  world.set(busOf(world, 'master'), SoundBus, { muted });
  for (const speaker of world.query(Speaker)) {
    world.set(speaker, Sprite, { texture: frameOf(world, muted ? 'quiet' : 'loud') });
    world.set(speaker, Button, { label: muted ? 'Unmute' : 'Mute' });
  }
}

/** Every scene runs this. */
export function updateScreen(world: World): void {
  if (readInput(world, controls).pressed('mute')) toggleSound(world);
  showSound(world);
  const pins = world.columns(Pinned);
  const { x, y, scaleX, scaleY } = world.columns(Transform);
  for (const entity of world.query(Pinned)) {
    x[entity] = pins.x[entity] * world.viewport.width;
    y[entity] = pins.y[entity] * world.viewport.height;
    scaleX[entity] = scaleY[entity] = scaleOf(world);
  }
}
