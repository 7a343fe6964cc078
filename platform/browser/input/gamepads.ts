import type { InputSender } from '../../../engine/input/input-queue.js';
import { GAMEPAD_BUTTONS, MOST_GAMEPADS, STICKS } from '../../../engine/input/names.js';

/** A stick at rest trembles. Rounding it to this many steps a side keeps that out of recordings. */
const STICK_STEPS = 128;

function readGamepads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page lacks the method, and a frame's permissions policy can forbid it.
    return [];
  }
}

/** Gamepads send no events. Returns a function that looks at them and sends what has changed. */
export function createGamepadPoll(input: InputSender): () => void {
  const buttons = new Uint8Array(MOST_GAMEPADS * GAMEPAD_BUTTONS.length);
  const sticks = new Int16Array(MOST_GAMEPADS * STICKS.length);
  return () => {
    const pads = readGamepads();
    for (let gamepad = 0; gamepad < MOST_GAMEPADS; gamepad++) {
      // One that has been unplugged reads as let go.
      const pad = pads[gamepad];
      for (let index = 0; index < GAMEPAD_BUTTONS.length; index++) {
        const at = gamepad * GAMEPAD_BUTTONS.length + index;
        const down = pad?.buttons[index]?.pressed === true;
        if (down !== (buttons[at] === 1)) input.send({ type: 'button', name: GAMEPAD_BUTTONS[index], down, gamepad });
        buttons[at] = Number(down);
      }
      for (let index = 0; index < STICKS.length; index++) {
        const at = gamepad * STICKS.length + index;
        const steps = Math.round((pad?.axes[index] || 0) * STICK_STEPS);
        if (steps !== sticks[at])
          input.send({ type: 'stick', name: STICKS[index], value: steps / STICK_STEPS, gamepad });
        sticks[at] = steps;
      }
    }
  };
}
