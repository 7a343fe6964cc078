import { Button, findByName, path, Shape, Text, timelineOf, type World } from 'kinora';
import { Playhead } from '../components.js';
import { COLORS } from '../look.js';
import { secondsOf } from './scrub.js';

const PLAY = path().polygon([-5, -9, 10, 0, -5, 9]).fill(COLORS.page);
const PAUSE = path().rect(-7, -8, 5, 16, 1).rect(2, -8, 5, 16, 1).fill(COLORS.page);

/** Keeps the clock and the button up to date with the timeline. */
export function showPlayhead(world: World): void {
  const playhead = world.single(Playhead);
  playhead.seconds = secondsOf(world);
  playhead.playing = timelineOf(world, 0).playing;
  world.set(findByName(world, 'clock'), Text, { text: `${playhead.seconds.toFixed(2)} s` });
  world.set(findByName(world, 'button'), Button, { label: playhead.playing ? 'Pause' : 'Play' });
  world.set(findByName(world, 'icon'), Shape, { path: playhead.playing ? PAUSE : PLAY });
}
