import type { Point } from '../../components/coordinates.js';
import type { GameInput } from '../../engine/input/input-event.js';
import { POINTER_BUTTONS, STICKS } from '../../engine/input/names.js';
import { Random } from '../../engine/maths/random.js';
import { lerp } from '../../engine/maths/scalars.js';
import type { HostAdapter } from './host-adapter.js';
import { findPointerPositions } from './in-game/pointer-positions.js';
import { type AvailableInputs, listAvailableInputs, playSteps } from './in-game/random-play.js';

/** The number of steps to play before the game is inspected again. */
const STEPS_PER_BATCH = 10;
const FINGERS = 4;
const CHARACTERS = [...'abcdefghijklmnopqrstuvwxyzAEZ09 .-éß世😀'];
const SIZES = [
  [320, 568],
  [844, 390],
  [1920, 1080],
  [333.5, 777.25],
  [2000, 60],
  [1, 1],
];

/**
 * A monkey tester: it sends random input, with several keys and fingers at once. Its choices depend only on a seed and
 * on the game's state.
 */
export class RandomPlayer {
  readonly #host: HostAdapter;
  readonly #random: Random;
  readonly #resizes: boolean;
  /** The input for each future step, starting with the next step. */
  readonly #plan: GameInput[][] = [];
  /** The step from which each button or pointer is free again. */
  readonly #busyUntil = new Map<string | number, number>();
  #now = 0;
  #observed!: AvailableInputs;
  #initialSize: AvailableInputs['viewport'] | undefined;

  constructor(host: HostAdapter, seed: number, resizes: boolean) {
    this.#host = host;
    this.#random = new Random(seed);
    this.#resizes = resizes;
  }

  /** Rejects with any error that the game throws. At the end it releases everything that it holds down. */
  async play(steps: number): Promise<void> {
    let actionRate = 1;
    for (this.#now = 0; this.#now < steps; this.#now += STEPS_PER_BATCH) {
      this.#observed = await this.#host.run(listAvailableInputs);
      this.#initialSize ??= this.#observed.viewport;
      // Bursts of input find conflicts, and quiet periods let running actions finish.
      if (this.#chance(0.05)) actionRate = this.#pick([0.1, 1, 1, 3, 8]);
      for (let actions = Math.floor(actionRate + this.#random.next()); actions > 0; actions--)
        await this.#act(this.#integerBelow(STEPS_PER_BATCH));
      const batch = Array.from(
        { length: Math.min(STEPS_PER_BATCH, steps - this.#now) },
        () => this.#plan.shift() ?? [],
      );
      await this.#host.run(playSteps, batch);
    }
    const releases = this.#plan.flat().filter((input) => {
      if (input.type === 'button') return !input.down;
      return input.type === 'leave' || (input.type === 'stick' && input.value === 0);
    });
    await this.#host.run((game, inputs) => {
      for (const input of inputs) game.input.send(input);
    }, releases);
  }

  async #act(delay: number): Promise<void> {
    const { buttons, sticks, typing, targets } = this.#observed;
    const keys = buttons.filter((name) => !POINTER_BUTTONS.includes(name));
    const actions: [weight: number, move: () => unknown][] = [
      [keys.length && 30, () => this.#pressKey(delay, this.#pick(keys))],
      [sticks.length && 6, () => this.#moveStick(delay, STICKS[this.#pick(sticks)])],
      [typing ? 15 : 0, () => this.#send(delay, { type: 'typed', text: this.#pick(CHARACTERS) })],
      [targets.length ? 30 : 10, () => this.#gesture(delay)],
      [5, () => this.#hover(delay)],
      [1, () => this.#send(delay, { type: 'wheel', deltaX: 0, deltaY: this.#integerBelow(800) - 400 })],
      [this.#resizes ? 0.6 : 0, () => this.#resize(delay)],
      [0.2, () => this.#send(delay, { type: 'motion', reduced: this.#chance(0.3) })],
    ];
    let remaining = this.#random.next() * actions.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, action] of actions) {
      remaining -= weight;
      if (remaining < 0) return void (await action());
    }
  }

  #pressKey(delay: number, name: string): void {
    const duration = this.#integerBelow(this.#pick([1, 8, 30, 120]));
    if (!this.#reserve(name, delay, duration)) return;
    this.#send(delay, { type: 'button', name, down: true });
    this.#send(delay + duration, { type: 'button', name, down: false });
  }

  #moveStick(delay: number, name: string): void {
    this.#send(delay, { type: 'stick', name, value: this.#pick([-1, 1, (this.#integerBelow(200) - 100) / 100]) });
    this.#send(delay + 1 + this.#integerBelow(90), { type: 'stick', name, value: 0 });
  }

  async #hover(delay: number): Promise<void> {
    if (!this.#reserve(0, delay, 0)) return;
    this.#send(delay, this.#chance(0.1) ? { type: 'leave' } : { type: 'pointer', ...(await this.#choosePosition()) });
  }

  /** Performs a click, a tap or a drag. Sometimes it cancels the pointer, as an operating system may. */
  async #gesture(delay: number): Promise<void> {
    const isDrag = this.#chance(0.4);
    const duration = this.#integerBelow(isDrag ? 40 : 4) + Number(isDrag);
    // As in a page, a new touch gets the lowest free pointer number.
    const pointer = [...Array(FINGERS).keys()].find((id) => this.#reserve(id, delay, duration));
    if (pointer === undefined) return;
    const touch = pointer > 0 || this.#chance(0.5);
    const name = touch || this.#chance(0.8) ? 'Pointer' : this.#pick(POINTER_BUTTONS);
    const from = await this.#choosePosition();
    const to = isDrag ? await this.#choosePosition() : from;
    this.#send(delay, { type: 'pointer', ...from, pointer, touch }, { type: 'button', name, down: true, pointer });
    for (let step = 1; isDrag && step <= duration; step++) {
      const [x, y] = (['x', 'y'] as const).map((axis) => Math.round(lerp(from[axis], to[axis], step / duration)));
      this.#send(delay + step, { type: 'pointer', x, y, pointer, touch });
    }
    if (this.#chance(0.05)) this.#send(delay + duration, { type: 'cancel', pointer });
    this.#send(delay + duration, { type: 'button', name, down: false, pointer });
    if (touch) this.#send(delay + duration, { type: 'leave', pointer });
  }

  #resize(delay: number): void {
    const [width, height] = this.#pick(SIZES);
    this.#send(delay, { type: 'viewport', width, height });
    const first = this.#initialSize as AvailableInputs['viewport'];
    this.#send(delay + 1 + this.#integerBelow(200), { type: 'viewport', width: first.width, height: first.height });
  }

  /** Usually picks a point on an interactive entity, and otherwise a point anywhere in the game or just outside it. */
  async #choosePosition(): Promise<Point> {
    const { targets, viewport } = this.#observed;
    const found =
      targets.length > 0 && this.#chance(0.75) && (await this.#host.run(findPointerPositions, this.#pick(targets)));
    if (found && 'positions' in found) return this.#pick(found.positions.slice(0, 25));
    return { x: this.#integerBelow(viewport.width + 40) - 20, y: this.#integerBelow(viewport.height + 40) - 20 };
  }

  /** Reserves a button or a pointer for `duration` steps. Returns false if it is busy. */
  #reserve(control: string | number, delay: number, duration: number): boolean {
    const isFree = (this.#busyUntil.get(control) ?? 0) <= this.#now + delay;
    if (isFree) this.#busyUntil.set(control, this.#now + delay + duration);
    return isFree;
  }

  #send(delay: number, ...inputs: GameInput[]): void {
    while (this.#plan.length <= delay) this.#plan.push([]);
    this.#plan[delay].push(...inputs);
  }

  #chance(probability: number): boolean {
    return this.#random.next() < probability;
  }

  #integerBelow(count: number): number {
    return Math.floor(this.#random.next() * count);
  }

  #pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.#integerBelow(choices.length)];
  }
}
