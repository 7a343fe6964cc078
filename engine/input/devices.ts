import { clamp } from '../maths/scalars.js';
import type { TextSize } from '../text/block.js';
import type { GameInput } from './input-event.js';
import { GAMEPAD_BUTTONS, MAX_GAMEPADS, STICKS } from './names.js';

/** Buttons are kept as masks with a bit for each gamepad. The keyboard and the pointer set them all. */
export const EVERY_GAMEPAD = (1 << MAX_GAMEPADS) - 1;

const MAX_TEXT_SIZES = 1024;

type ButtonInput = Extract<GameInput, { type: 'button' }>;
type Size = { readonly width: number; readonly height: number };

export interface SavedDevices {
  readonly held: ReadonlyMap<string, number>;
  readonly sticks: Float32Array;
  readonly pointerX: number;
  readonly pointerY: number;
  readonly viewport: Size;
  readonly reducedMotion: boolean;
  readonly textSizes: ReadonlyMap<string, TextSize>;
}

function maskOf({ name, gamepad = 0 }: ButtonInput): number {
  return GAMEPAD_BUTTONS.includes(name) ? 1 << gamepad : EVERY_GAMEPAD;
}

/** What the world has been told of the host. It changes only as input is applied, at the start of a step. */
export class Devices {
  readonly held = new Map<string, number>();
  readonly pressed = new Map<string, number>();
  readonly released = new Map<string, number>();
  /** Four sticks for each gamepad. */
  readonly sticks = new Float32Array(MAX_GAMEPADS * STICKS.length);
  pointerX = 0;
  pointerY = 0;
  pointerMoved = false;
  typed = '';
  viewport: Size;
  reducedMotion = false;
  /** By a digest of the text and its style, oldest first. */
  readonly textSizes = new Map<string, TextSize>();
  /** The text of each save, by key. A restore leaves it be: storage has moved on, and could not say it again. */
  readonly stored = new Map<string, string>();
  /** All that this step has been given, in order. */
  readonly log: GameInput[] = [];
  /** Applies and records an input that the world could not wait for. */
  applyNow: (input: GameInput) => void = (input) => this.apply(input);
  /** Set by the events feature. Says whether the game uses the wheel where the pointer is, so that the page should not. */
  usesWheel: () => boolean = () => false;
  /** Set by a restore, after which `held` may be out of step with the player's hands. */
  needsResync = false;
  /** Set by the input feature. Says whether the game uses a button, so that the page should not, or `'typed'` text. */
  isBound: (name: string) => boolean = () => false;

  constructor({ width, height }: Size) {
    this.viewport = Object.freeze({ width, height });
  }

  beginStep(): void {
    // Clearing a map allocates, even an empty one.
    if (this.pressed.size > 0) this.pressed.clear();
    if (this.released.size > 0) this.released.clear();
    this.pointerMoved = false;
    this.typed = '';
    while (this.log.length > 0) this.log.pop();
    // Only here, so that a replay forgets the same sizes at the same time.
    while (this.textSizes.size > MAX_TEXT_SIZES) this.textSizes.delete(this.textSizes.keys().next().value as string);
  }

  isHeld(input: ButtonInput): boolean {
    return ((this.held.get(input.name) ?? 0) & maskOf(input)) !== 0;
  }

  /** Whether this would be the button's second press in this step, which the step could not tell from the first. */
  isSecondPress(input: GameInput): boolean {
    if (input.type !== 'button' || input.pointer || !input.down || this.isHeld(input)) return false;
    return ((this.pressed.get(input.name) ?? 0) & maskOf(input)) !== 0;
  }

  apply(input: GameInput): void {
    this.log.push(input);
    // Actions follow the first pointer alone.
    if ('pointer' in input && input.pointer) return;
    if (input.type === 'button') this.#applyButton(input);
    else if (input.type === 'stick') {
      this.sticks[(input.gamepad ?? 0) * STICKS.length + STICKS.indexOf(input.name)] = clamp(input.value, -1, 1);
    } else if (input.type === 'pointer') {
      this.pointerMoved = true;
      this.pointerX = input.x;
      this.pointerY = input.y;
    } else if (input.type === 'viewport') this.viewport = Object.freeze({ width: input.width, height: input.height });
    else if (input.type === 'typed') this.typed += input.text;
    else if (input.type === 'motion') this.reducedMotion = input.reduced;
    else if (input.type === 'stored') this.stored.set(input.key, input.text);
    else if (input.type === 'fonts') this.textSizes.clear();
    else if (input.type === 'text') {
      const { x, y, width, height, lines } = input;
      this.textSizes.set(input.key, Object.freeze({ x, y, width, height, lines }));
    }
  }

  /** The input that would let go of every button and stick. */
  *releaseAllInputs(): Generator<GameInput> {
    for (let gamepad = 0; gamepad < MAX_GAMEPADS; gamepad++) {
      for (const name of this.held.keys()) {
        const input = { type: 'button', name, down: false, gamepad } as const;
        if (this.isHeld(input) && (gamepad === 0 || GAMEPAD_BUTTONS.includes(name))) yield input;
      }
      for (const [stick, name] of STICKS.entries()) {
        if (this.sticks[gamepad * STICKS.length + stick] !== 0) yield { type: 'stick', name, value: 0, gamepad };
      }
    }
  }

  save(): SavedDevices {
    const { pointerX, pointerY, viewport, reducedMotion } = this;
    const copies = { held: new Map(this.held), sticks: this.sticks.slice(), textSizes: new Map(this.textSizes) };
    return { ...copies, pointerX, pointerY, viewport, reducedMotion };
  }

  load(saved: SavedDevices): void {
    this.held.clear();
    for (const [name, mask] of saved.held) this.held.set(name, mask);
    this.sticks.set(saved.sticks);
    this.pointerX = saved.pointerX;
    this.pointerY = saved.pointerY;
    this.viewport = saved.viewport;
    this.reducedMotion = saved.reducedMotion;
    this.textSizes.clear();
    for (const [key, size] of saved.textSizes) this.textSizes.set(key, size);
    this.needsResync = true;
  }

  #applyButton(input: ButtonInput): void {
    if (input.down === this.isHeld(input)) return;
    const { name } = input;
    const edges = input.down ? this.pressed : this.released;
    const mask = (this.held.get(name) ?? 0) ^ maskOf(input);
    if (mask === 0) this.held.delete(name);
    else this.held.set(name, mask);
    edges.set(name, (edges.get(name) ?? 0) | maskOf(input));
  }
}
