import type { Devices } from './devices.js';
import { checkInput, type GameInput } from './input-event.js';

/** Sends input to a game as a player would. The next step receives it. */
export interface InputSender {
  send(input: GameInput): void;
  /** Presses and releases a button. */
  press(button: string): void;
  hold(button: string): void;
  release(button: string): void;
  /** Moves the pointer, in the game's coordinates. */
  point(x: number, y: number): void;
}

/** Identifies the button, stick or pointer whose state an input gives. */
function controlOf(input: GameInput): string {
  const {
    name = input.type,
    gamepad = 0,
    pointer = 0,
  } = input as { name?: string; gamepad?: number; pointer?: number };
  return `${name} ${gamepad} ${pointer}`;
}

/** Whether only the latest input of this kind matters, as it does for a position and does not for a press. */
function isContinuous({ type }: GameInput): boolean {
  return ['pointer', 'stick', 'viewport', 'motion', 'fonts'].includes(type);
}

/** Whether an input describes the host and not the player. Such an input is still true after a restore. */
const isHostState = ({ type }: GameInput): boolean => ['viewport', 'motion', 'fonts', 'stored'].includes(type);

export interface SavedQueue {
  readonly heldBack: readonly GameInput[];
  readonly waiting: readonly GameInput[];
}

/** Queues input between its arrival and the step that receives it. */
export class InputQueue implements InputSender {
  /** Input that the last step left for the next one, and input that has arrived since that step. */
  #heldBack: GameInput[] = [];
  #waiting: GameInput[] = [];
  readonly #latest = new Map<string, GameInput>();

  send(given: GameInput): void {
    checkInput(given);
    const input = { ...given };
    if (input.type === 'set') {
      input.values = { ...input.values };
      input.nonFinite &&= { ...input.nonFinite };
    }
    const control = controlOf(input);
    if (isContinuous(input) || input.type === 'button') this.#latest.set(control, input);
    if (input.type === 'leave') this.#latest.set(controlOf({ ...input, type: 'pointer', x: 0, y: 0 }), input);
    // Between two presses, only the last value of each control matters. This keeps a paused game's queue short.
    for (let index = this.#waiting.length - 1; isContinuous(input) && index >= 0; index--) {
      if (!isContinuous(this.#waiting[index])) break;
      if (controlOf(this.#waiting[index]) === control) this.#waiting.splice(index, 1);
    }
    this.#waiting.push(input);
  }

  press(button: string): void {
    this.hold(button);
    this.release(button);
  }

  hold(name: string): void {
    this.send({ type: 'button', name, down: true });
  }

  release(name: string): void {
    this.send({ type: 'button', name, down: false });
  }

  point(x: number, y: number): void {
    this.send({ type: 'pointer', x, y });
  }

  /** Delivers the queued input, up to a second press of one button. The rest is held back for the next step. */
  deliver(devices: Devices, apply: (input: GameInput) => void): void {
    for (;;) {
      // `apply` may send more input.
      while (this.#waiting.length > 0) this.#heldBack.push(this.#waiting.shift() as GameInput);
      if (this.#heldBack.length === 0 || devices.isSecondPress(this.#heldBack[0])) return;
      apply(this.#heldBack.shift() as GameInput);
    }
  }

  clear(): void {
    if (this.#heldBack.length + this.#waiting.length > 0) this.#heldBack.length = this.#waiting.length = 0;
  }

  save(): SavedQueue {
    return { heldBack: [...this.#heldBack], waiting: [...this.#waiting] };
  }

  /** Brings back the input that was held back, and drops the player's input that was sent after the snapshot. */
  load({ heldBack, waiting }: SavedQueue): void {
    const hostInputs = this.#heldBack.filter((input) => isHostState(input) && !heldBack.includes(input));
    this.#waiting = [...hostInputs, ...this.#waiting.filter((input) => isHostState(input) || waiting.includes(input))];
    this.#heldBack = [...heldBack];
  }

  /** For a tool that has delivered the held-back input by itself. */
  dropHeldBack(): void {
    this.#heldBack = [];
  }

  /** Sends a restored world the real state of the devices. Otherwise a key that was down in the snapshot would stay down. */
  resync(devices: Devices): void {
    devices.needsResync = false;
    const pending = new Set([...this.#heldBack, ...this.#waiting].map(controlOf));
    for (const [control, input] of this.#latest) {
      const isKnown = input.type === 'button' && (input.pointer ? input.down : input.down === devices.isHeld(input));
      if (!pending.has(control) && !isKnown) this.send(input);
    }
    // A replay may have left buttons down that the player has never touched.
    for (const input of devices.releaseAllInputs()) if (!this.#latest.has(controlOf(input))) this.send(input);
  }
}
