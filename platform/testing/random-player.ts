import type { Point } from '../../components/coordinates.js';
import type { GameInput } from '../../engine/input/input-event.js';
import { POINTER_BUTTONS, STICKS } from '../../engine/input/names.js';
import { Random } from '../../engine/maths/random.js';
import { lerp } from '../../engine/maths/scalars.js';
import type { HostAdapter } from './host-adapter.js';
import { findSpots } from './in-game/aim.js';
import { playSteps, type Survey, survey } from './in-game/play.js';

/** The steps that it plays between two looks at the game. */
const TURN = 10;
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

/** Plays as a careless person with many hands would. All its choices come from a seed, and from what the game shows. */
export class RandomPlayer {
  readonly #host: HostAdapter;
  readonly #random: Random;
  readonly #resizes: boolean;
  /** The input for each step to come, the next one first. */
  readonly #plan: GameInput[][] = [];
  /** The step from which each button or pointer is free again. */
  readonly #busyUntil = new Map<string | number, number>();
  #now = 0;
  #seen!: Survey;
  #firstSize: Survey['viewport'] | undefined;

  constructor(host: HostAdapter, seed: number, resizes: boolean) {
    this.#host = host;
    this.#random = new Random(seed);
    this.#resizes = resizes;
  }

  /** Rejects with what the game throws. It leaves nothing held down. */
  async play(steps: number): Promise<void> {
    let pace = 1;
    for (this.#now = 0; this.#now < steps; this.#now += TURN) {
      this.#seen = await this.#host.run(survey);
      this.#firstSize ??= this.#seen.viewport;
      // Frenzies find clashes, and lulls let what has been begun run its course.
      if (this.#chance(0.05)) pace = this.#among([0.1, 1, 1, 3, 8]);
      for (let moves = Math.floor(pace + this.#random.next()); moves > 0; moves--) await this.#move(this.#below(TURN));
      const turn = Array.from({ length: Math.min(TURN, steps - this.#now) }, () => this.#plan.shift() ?? []);
      await this.#host.run(playSteps, turn);
    }
    const ends = this.#plan.flat().filter((input) => {
      if (input.type === 'button') return !input.down;
      return input.type === 'leave' || (input.type === 'stick' && input.value === 0);
    });
    await this.#host.run((game, inputs) => {
      for (const input of inputs) game.input.send(input);
    }, ends);
  }

  async #move(at: number): Promise<void> {
    const { buttons, sticks, typing, targets } = this.#seen;
    const keys = buttons.filter((name) => !POINTER_BUTTONS.includes(name));
    const moves: [weight: number, move: () => unknown][] = [
      [keys.length && 30, () => this.#pressKey(at, this.#among(keys))],
      [sticks.length && 6, () => this.#tilt(at, STICKS[this.#among(sticks)])],
      [typing ? 15 : 0, () => this.#send(at, { type: 'typed', text: this.#among(CHARACTERS) })],
      [targets.length ? 30 : 10, () => this.#gesture(at)],
      [5, () => this.#hover(at)],
      [1, () => this.#send(at, { type: 'wheel', deltaX: 0, deltaY: this.#below(800) - 400 })],
      [this.#resizes ? 0.6 : 0, () => this.#resize(at)],
      [0.2, () => this.#send(at, { type: 'motion', reduced: this.#chance(0.3) })],
    ];
    let left = this.#random.next() * moves.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, move] of moves) {
      left -= weight;
      if (left < 0) return void (await move());
    }
  }

  #pressKey(at: number, name: string): void {
    const length = this.#below(this.#among([1, 8, 30, 120]));
    if (!this.#take(name, at, length)) return;
    this.#send(at, { type: 'button', name, down: true });
    this.#send(at + length, { type: 'button', name, down: false });
  }

  #tilt(at: number, name: string): void {
    this.#send(at, { type: 'stick', name, value: this.#among([-1, 1, (this.#below(200) - 100) / 100]) });
    this.#send(at + 1 + this.#below(90), { type: 'stick', name, value: 0 });
  }

  async #hover(at: number): Promise<void> {
    if (!this.#take(0, at, 0)) return;
    this.#send(at, this.#chance(0.1) ? { type: 'leave' } : { type: 'pointer', ...(await this.#choosePlace()) });
  }

  /** A click, a tap or a drag, which the system may cut short. */
  async #gesture(at: number): Promise<void> {
    const isDrag = this.#chance(0.4);
    const length = this.#below(isDrag ? 40 : 4) + Number(isDrag);
    // As in a page, a finger has the lowest number that is free.
    const pointer = [...Array(FINGERS).keys()].find((id) => this.#take(id, at, length));
    if (pointer === undefined) return;
    const touch = pointer > 0 || this.#chance(0.5);
    const name = touch || this.#chance(0.8) ? 'Pointer' : this.#among(POINTER_BUTTONS);
    const from = await this.#choosePlace();
    const to = isDrag ? await this.#choosePlace() : from;
    this.#send(at, { type: 'pointer', ...from, pointer, touch }, { type: 'button', name, down: true, pointer });
    for (let step = 1; isDrag && step <= length; step++) {
      const [x, y] = (['x', 'y'] as const).map((axis) => Math.round(lerp(from[axis], to[axis], step / length)));
      this.#send(at + step, { type: 'pointer', x, y, pointer, touch });
    }
    if (this.#chance(0.05)) this.#send(at + length, { type: 'cancel', pointer });
    this.#send(at + length, { type: 'button', name, down: false, pointer });
    if (touch) this.#send(at + length, { type: 'leave', pointer });
  }

  #resize(at: number): void {
    const [width, height] = this.#among(SIZES);
    this.#send(at, { type: 'viewport', width, height });
    const first = this.#firstSize as Survey['viewport'];
    this.#send(at + 1 + this.#below(200), { type: 'viewport', width: first.width, height: first.height });
  }

  /** Mostly on something that takes the pointer, and otherwise anywhere in the game or just outside it. */
  async #choosePlace(): Promise<Point> {
    const { targets, viewport } = this.#seen;
    const found = targets.length > 0 && this.#chance(0.75) && (await this.#host.run(findSpots, this.#among(targets)));
    if (found && 'spots' in found) return this.#among(found.spots.slice(0, 25));
    return { x: this.#below(viewport.width + 40) - 20, y: this.#below(viewport.height + 40) - 20 };
  }

  /** Returns whether a button or a pointer was free. If so, it is now busy for this many steps. */
  #take(thing: string | number, at: number, length: number): boolean {
    const isFree = (this.#busyUntil.get(thing) ?? 0) <= this.#now + at;
    if (isFree) this.#busyUntil.set(thing, this.#now + at + length);
    return isFree;
  }

  #send(at: number, ...inputs: GameInput[]): void {
    while (this.#plan.length <= at) this.#plan.push([]);
    this.#plan[at].push(...inputs);
  }

  #chance(share: number): boolean {
    return this.#random.next() < share;
  }

  #below(count: number): number {
    return Math.floor(this.#random.next() * count);
  }

  #among<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.#below(choices.length)];
  }
}
