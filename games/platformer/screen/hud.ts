import { BitmapText, readInput, type World } from 'kinora';
import { controls, Fox, Hud, Journey, Stage } from '../components.js';
import { paused } from '../scenes/paused.js';
import { spawnSpeaker } from './speaker.js';
import { formatTime, GOLD, icon, lettering, MIDDLE, pin, spawnIconButton, TOP_ROW, VIEW } from './widgets.js';

/** The button is ignored when the key is pressed too, or the game would pause twice. */
const isPauseKeyHit = (world: World): boolean => readInput(world, controls).pressed('pause');

export function spawnHud(world: World): void {
  const hud = world.single(Hud);
  pin(world, 12, TOP_ROW - 4, icon(world, 'firefly'));
  hud.fireflies = pin(world, 21, TOP_ROW, lettering(world, '', GOLD, 'left'));
  hud.clock = pin(world, MIDDLE - 15, TOP_ROW, lettering(world, '', undefined, 'left'));
  spawnIconButton(world, 'pause', 'Pause', VIEW.width - 40, () => isPauseKeyHit(world) || world.scenes.push(paused));
  spawnSpeaker(world);
}

export function updateHud(world: World): void {
  const [hud, journey] = [world.single(Hud), world.single(Journey)];
  if (world.columns(Fox).state[world.single(Stage).fox] !== 'home') journey.ticks++;
  world.set(hud.fireflies, BitmapText, { text: String(journey.fireflies) });
  world.set(hud.clock, BitmapText, { text: formatTime(journey.ticks / world.stepRate) });
  if (isPauseKeyHit(world)) world.scenes.push(paused);
}
