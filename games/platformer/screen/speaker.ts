import { busOf, readInput, readSave, SoundBus, Sprite, type World, writeSave } from 'kinora';
import { library } from '../assets.js';
import { controls, Hud, Records } from '../components.js';
import { spawnIconButton, VIEW } from './widgets.js';

function setMuted(world: World, muted: boolean): void {
  world.set(busOf(world, 'master'), SoundBus, { muted });
  world.set(world.single(Hud).speaker, Sprite, {
    texture: world.assets(library).cast.frame(muted ? 'quiet0' : 'loud0'),
  });
}

function toggleSound(world: World): void {
  const muted = !readSave(world, Records).muted;
  writeSave(world, Records, { muted });
  setMuted(world, muted);
}

export function spawnSpeaker(world: World): void {
  world.single(Hud).speaker = spawnIconButton(world, 'loud', 'Sound on or off', VIEW.width - 14, toggleSound);
  setMuted(world, readSave(world, Records).muted);
}

export function handleMuteKey(world: World): void {
  if (readInput(world, controls).pressed('mute')) toggleSound(world);
}
