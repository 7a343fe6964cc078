import { busOf, readInput, readSave, SoundBus, Sprite, type World, writeSave } from 'kinora';
import { library } from '../assets.js';
import { controls, Records, Speaker } from '../components.js';
import { spawnIconButton, VIEW } from './widgets.js';

function setMuted(world: World, muted: boolean): void {
  world.set(busOf(world, 'master'), SoundBus, { muted });
  const texture = world.assets(library).cast.frame(muted ? 'quiet0' : 'loud0');
  for (const speaker of world.query(Speaker)) world.set(speaker, Sprite, { texture });
}

function toggleSound(world: World): void {
  const muted = !readSave(world, Records).muted;
  writeSave(world, Records, { muted });
  setMuted(world, muted);
}

/** Every scene has a speaker, and runs `handleMuteKey`. */
export function spawnSpeaker(world: World): void {
  world.add(spawnIconButton(world, 'loud', 'Sound on or off', VIEW.width - 14, toggleSound), Speaker());
  setMuted(world, readSave(world, Records).muted);
}

export function handleMuteKey(world: World): void {
  if (readInput(world, controls).pressed('mute')) toggleSound(world);
}
