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
  return 'name' in input ? `${input.name} ${input.gamepad ?? 0}` : input.type;
}

/** Holds input between its arrival and the step that sees it. */
export class InputQueue implements InputSender {
  readonly #waiting: GameInput[] = [];
  readonly #latest = new Map<string, GameInput>();

  send(given: GameInput): void {
    checkInput(given);
    const input = { ...given };
    const subject = subjectOf(input);
    this.#latest.set(subject, input);
    // Between two buttons only the last position of a thing matters, which keeps a paused game's queue short.
    for (let index = this.#waiting.length - 1; input.type !== 'button' && index >= 0; index--) {
      if (this.#waiting[index].type === 'button') break;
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

  /** Applies what is waiting, up to a second press of one button: that is kept for the next step. */
  deliver(devices: Devices, delivered: (input: GameInput) => void): void {
    devices.beginStep();
    while (this.#waiting.length > 0 && !devices.isSecondPress(this.#waiting[0])) {
      const input = this.#waiting.shift() as GameInput;
      devices.apply(input);
      delivered(input);
    }
  }

  /** Tells a restored world how things stand now, or a key that was down in the snapshot would stay down. */
  catchUp(devices: Devices): void {
    devices.rewound = false;
    const pending = new Set(this.#waiting.map(subjectOf));
    for (const [subject, input] of this.#latest) {
      if (!pending.has(subject) && (input.type !== 'button' || input.down !== devices.isHeld(input))) this.send(input);
    }
  }
}
