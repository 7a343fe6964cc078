import { clamp, defineControls, type EntityPointerEvent, readInput, timelineOf, type World } from 'kinora';
import { Track } from '../components.js';
import { SECONDS } from '../curves.js';

/** The seconds that an arrow key moves the playhead in a step. */
const NUDGE = 0.01;

export const controls = defineControls({
  actions: {
    toggle: ['Space', 'GamepadA'],
    back: ['ArrowLeft', 'GamepadLeft'],
    forward: ['ArrowRight', 'GamepadRight'],
    start: ['Home'],
    end: ['End'],
  },
});

/** The playhead's position in seconds. The rest before the next iteration counts as the end. */
export const secondsOf = (world: World): number => Math.min(timelineOf(world, 0).position, SECONDS);

function stopAt(world: World, seconds: number): void {
  timelineOf(world, 0).stop(clamp(seconds, 0, SECONDS));
}

export function togglePlaying(world: World): void {
  const player = timelineOf(world, 0);
  if (player.playing) player.stop();
  else player.play(secondsOf(world) < SECONDS ? undefined : 0);
}

export function scrubByPointer(world: World, { currentTarget: track, localX }: EntityPointerEvent): void {
  stopAt(world, (SECONDS * localX) / world.get(track, Track).length);
}

export function scrubByKeys(world: World): void {
  const input = readInput(world, controls);
  if (input.pressed('toggle')) togglePlaying(world);
  if (input.pressed('start')) stopAt(world, 0);
  if (input.pressed('end')) stopAt(world, SECONDS);
  // A quick tap ends before the step, so it never counts as held.
  if (input.pressed('back') || input.held('back')) stopAt(world, secondsOf(world) - NUDGE);
  if (input.pressed('forward') || input.held('forward')) stopAt(world, secondsOf(world) + NUDGE);
}
