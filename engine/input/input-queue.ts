import type { Devices } from './devices.js';
import { checkInput, type GameInput } from './input-event.js';

/** Feeds a game as a player would. The next step sees what is sent. */
export interface InputSender {
  send(input: GameInput): void;
  /** Presses a button and lets it go. */
  press(button: string): void;
  hold(button: string): void;
  release(button: string): void;
  /** Moves the pointer, in the game's coordinates. */
  point(x: number, y: number): void;
}

/** Names the thing whose state an input gives. */
function subjectOf(input: GameInput): string {
  const {
    name = input.type,
    gamepad = 0,
    pointer = 0,
  } = input as { name?: string; gamepad?: number; pointer?: number };
  return `${name} ${gamepad} ${pointer}`;
}

/** Whether only the latest input of this kind matters, as it does for a position and does not for a press. */
function isLevel({ type }: GameInput): boolean {
  return ['pointer', 'stick', 'viewport', 'motion', 'fonts'].includes(type);
}

/** Holds input between its arrival and the step that sees it. */
export class InputQueue implements InputSender {
  readonly #waiting: GameInput[] = [];
  readonly #latest = new Map<string, GameInput>();

  send(given: GameInput): void {
    checkInput(given);
    const input = given.type === 'set' ? { ...given, values: { ...given.values } } : { ...given };
    const subject = subjectOf(input);
    if (isLevel(input) || input.type === 'button') this.#latest.set(subject, input);
    if (input.type === 'leave') this.#latest.set(subjectOf({ ...input, type: 'pointer', x: 0, y: 0 }), input);
    // Between two presses only the last position of a thing matters, which keeps a paused game's queue short.
    for (let index = this.#waiting.length - 1; isLevel(input) && index >= 0; index--) {
      if (!isLevel(this.#waiting[index])) break;
      if (subjectOf(this.#waiting[index]) === subject) this.#waiting.splice(index, 1);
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

  /** Hands over what is waiting, up to a second press of one button: that is kept for the next step. */
  deliver(devices: Devices, give: (input: GameInput) => void): void {
    while (this.#waiting.length > 0 && !devices.isSecondPress(this.#waiting[0]))
      give(this.#waiting.shift() as GameInput);
  }

  clear(): void {
    if (this.#waiting.length > 0) this.#waiting.length = 0;
  }

  /** Tells a restored world how things stand now, or a key that was down in the snapshot would stay down. */
  resync(devices: Devices): void {
    devices.needsResync = false;
    const pending = new Set(this.#waiting.map(subjectOf));
    for (const [subject, input] of this.#latest) {
      const isKnown = input.type === 'button' && (input.pointer ? input.down : input.down === devices.isHeld(input));
      if (!pending.has(subject) && !isKnown) this.send(input);
    }
    // A replay may have left down what the player has never touched.
    for (const input of devices.undoing()) if (!this.#latest.has(subjectOf(input))) this.send(input);
  }
}
