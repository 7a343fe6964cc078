import { defineControls, readInput, type World } from 'kinora';
import { Pad } from '../components.js';
import { chooseNextRule, ringChime } from '../panels/chimes.js';
import { toggleMusic, togglePause } from '../panels/mixer.js';
import { strikePad } from '../panels/pads.js';
import { moveBee, toggleBuzz } from '../panels/room.js';

/** In pixels a second. */
const BEE_SPEED = 200;

export const controls = defineControls({
  actions: {
    ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((index) => [`pad${index}`, [`Digit${index + 1}`]])),
    ...{ music: ['KeyM'], pause: ['KeyP'], chime: ['KeyC'], rule: ['KeyR'], buzz: ['KeyB'] },
  } as Record<string, string[]>,
  axes: {
    across: { negative: ['ArrowLeft'], positive: ['ArrowRight'] },
    down: { negative: ['ArrowUp'], positive: ['ArrowDown'] },
  },
});

export function readKeys(world: World, dt: number): void {
  const input = readInput(world, controls);
  for (const pad of world.query(Pad)) if (input.pressed(`pad${world.get(pad, Pad).index}`)) strikePad(world, pad);
  if (input.pressed('music')) toggleMusic(world);
  if (input.pressed('pause')) togglePause(world);
  if (input.pressed('rule')) chooseNextRule(world);
  if (input.pressed('chime')) ringChime(world);
  if (input.pressed('buzz')) toggleBuzz(world);
  const [across, down] = [input.axis('across'), input.axis('down')];
  if (across || down) moveBee(world, across * BEE_SPEED * dt, down * BEE_SPEED * dt);
}
