// A dialog's button lies over the letters, so the second half of a double click on it would guess a letter.
import { hypot, readInput, type World } from 'kinora';
import { ClosingClick, controls } from './components.js';

/** The limits of a double click, in seconds and in the game's pixels. */
const [MAX_INTERVAL, MAX_DISTANCE] = [0.6, 24];

/** Call this in the step that closes a dialog. */
export function rememberClosingClick(world: World): void {
  const input = readInput(world, controls);
  if (!input.released('tap')) return;
  const untilTick = world.tick + MAX_INTERVAL * world.stepRate;
  Object.assign(world.single(ClosingClick), { x: input.pointerX, y: input.pointerY, untilTick });
}

/** Whether this step's click repeats the click that closed a dialog. A click anywhere else ends the double click. */
export function isRepeatedClick(world: World): boolean {
  const input = readInput(world, controls);
  if (!input.released('tap')) return false;
  const click = world.single(ClosingClick);
  if (hypot(input.pointerX - click.x, input.pointerY - click.y) > MAX_DISTANCE) click.untilTick = 0;
  return world.tick < click.untilTick;
}
