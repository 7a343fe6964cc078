import type { InputSender } from '../../../engine/input/input-queue.js';
import { GAMEPAD_BUTTONS, MAX_GAMEPADS, STICKS } from '../../../engine/input/names.js';
import type { PadState, RawGamepads } from './raw-gamepads.js';

/** A stick at rest jitters. Rounding to this many steps in each direction keeps the jitter out of recordings. */
const STICK_STEPS = 128;

function readGamepads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page lacks the method, and an iframe's permissions policy can forbid it.
    return [];
  }
}

/** Gamepads fire no input events. This returns a function that polls them and sends the changes as input. */
export function createGamepadPoll(input: InputSender, warn: (message: string) => void): () => void {
  const buttons = new Uint8Array(MAX_GAMEPADS * GAMEPAD_BUTTONS.length);
  const sticks = new Int16Array(MAX_GAMEPADS * STICKS.length);
  /** It is null if its code failed to load. */
  let raw: RawGamepads | null | undefined;
  let loading: Promise<unknown> | undefined;

  /** An unplugged gamepad reads as released and centred. */
  const sendChanges = (gamepad: number, given: PadState | null | undefined): void => {
    const pad = raw ? raw.toStandard(gamepad, given) : given;
    for (let index = 0; index < GAMEPAD_BUTTONS.length; index++) {
      const slot = gamepad * GAMEPAD_BUTTONS.length + index;
      const down = pad?.buttons[index]?.pressed === true;
      if (down !== (buttons[slot] === 1)) input.send({ type: 'button', name: GAMEPAD_BUTTONS[index], down, gamepad });
      buttons[slot] = Number(down);
    }
    for (let index = 0; index < STICKS.length; index++) {
      const slot = gamepad * STICKS.length + index;
      const steps = Math.round((pad?.axes[index] || 0) * STICK_STEPS);
      if (steps !== sticks[slot])
        input.send({ type: 'stick', name: STICKS[index], value: steps / STICK_STEPS, gamepad });
      sticks[slot] = steps;
    }
  };

  /** Keeps a reading until the code for raw layouts has loaded, so that no press is lost. */
  const sendLater = (gamepad: number, { id, mapping, axes, buttons: live }: Gamepad): void => {
    const reading = { id, mapping, axes: [...axes], buttons: live.map(({ pressed }) => ({ pressed })) };
    loading ??= import('./raw-gamepads.js').then(
      (module) => (raw = new module.RawGamepads()),
      () => {
        raw = null;
        warn('the gamepad layouts could not be loaded, so a D-pad may not work');
      },
    );
    loading.then(() => sendChanges(gamepad, reading));
  };

  return () => {
    const pads = readGamepads();
    for (let gamepad = 0; gamepad < MAX_GAMEPADS; gamepad++) {
      const pad = pads[gamepad];
      if (pad?.mapping === '' && raw === undefined) sendLater(gamepad, pad);
      else sendChanges(gamepad, pad);
    }
  };
}
