import { BitmapText, Button, busOf, type Entity, on, Pickable, path, readInput, readSave, SoundBus, Sprite, type World, writeSave } from 'kinora';
import { library } from '../assets.js';
import { controls, Fox, Hud, Journey, Records, Stage } from '../components.js';
import { paused } from '../scenes/paused.js';
import { clockOf, GOLD, icon, lettering, MIDDLE, pin, VIEW } from './widgets.js';

const Y = 12;

function spawnIconButton(world: World, name: string, label: string, x: number, act: (world: World) => void): Entity {
  const button = pin(world, x, Y, icon(world, name), Button({ label }), Pickable({ area: path().rect(-13, -13, 26, 26) }));
  on(world, button, 'click', act);
  return button;
}

function setMuted(world: World, muted: boolean): void {
  world.set(busOf(world, 'master'), SoundBus, { muted });
  world.set(world.single(Hud).speaker, Sprite, { texture: world.assets(library).cast.frame(muted ? 'quiet0' : 'loud0') });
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

export function hearMuteKey(world: World): void {
  if (readInput(world, controls).pressed('mute')) toggleSound(world);
}

export function spawnHud(world: World): void {
  const hud = world.single(Hud);
  pin(world, 12, Y - 4, icon(world, 'firefly'));
  hud.fireflies = pin(world, 21, Y, lettering(world, '', GOLD, 'left'));
  hud.clock = pin(world, MIDDLE - 15, Y, lettering(world, '', undefined, 'left'));
  spawnIconButton(world, 'pause', 'Pause', VIEW.width - 40, () => world.scenes.push(paused));
  spawnSpeaker(world);
}

export function keepHud(world: World): void {
  const [hud, journey] = [world.single(Hud), world.single(Journey)];
  if (world.columns(Fox).state[world.single(Stage).fox] !== 'home') journey.ticks++;
  world.set(hud.fireflies, BitmapText, { text: String(journey.fireflies) });
  world.set(hud.clock, BitmapText, { text: clockOf(journey.ticks / world.stepRate) });
  if (readInput(world, controls).pressed('pause')) world.scenes.push(paused);
}
