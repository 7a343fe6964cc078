import { busOf, readInput, readSave, SoundBus, Sprite, Transform, type World, writeSave } from 'kinora';
import { library } from '../assets.js';
import { controls, Records, Speaker } from '../components.js';
import { BUTTONS } from '../court.js';

/** Whether the button at this position in the top row has just been pressed. */
export function isButtonPressed(world: World, x: number): boolean {
  const input = readInput(world, controls);
  const distance = Math.max(Math.abs(input.pointerX - x), Math.abs(input.pointerY - BUTTONS.y));
  return input.pressed('touch') && distance < BUTTONS.reach;
}

/** Whether the player wants to go on. A tap anywhere counts, except on the speaker. */
export function isGoPressed(world: World): boolean {
  return readInput(world, controls).pressed('go') && !isButtonPressed(world, BUTTONS.muteX);
}

function applyMute(world: World): void {
  const { muted } = readSave(world, Records);
  const { soundOn, soundOff } = world.assets(library);
  world.set(busOf(world, 'master'), SoundBus, { muted });
  for (const speaker of world.query(Speaker)) world.set(speaker, Sprite, { texture: muted ? soundOff : soundOn });
}

/** Every scene has a speaker, and runs `handleMute`. */
export function spawnSpeaker(world: World): void {
  world.spawn(Transform({ x: BUTTONS.muteX, y: BUTTONS.y }), Sprite(), Speaker());
  applyMute(world);
}

export function handleMute(world: World): void {
  if (!readInput(world, controls).pressed('mute') && !isButtonPressed(world, BUTTONS.muteX)) return;
  writeSave(world, Records, { muted: !readSave(world, Records).muted });
  applyMute(world);
}
