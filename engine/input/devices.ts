import { clamp } from '../maths/scalars.js';
import type { TextSize } from '../text/block.js';
import type { GameInput } from './input-event.js';
import { GAMEPAD_BUTTONS, MAX_GAMEPADS, STICKS } from './names.js';

/** A button's state is a mask with one bit for each gamepad. Keys and pointer buttons set all the bits. */
export const EVERY_GAMEPAD = (1 << MAX_GAMEPADS) - 1;

/** Released recordings rely on at least this many of the latest text sizes being kept. */
const MIN_TEXT_SIZES = 1024;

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

/** The world's copy of the host's state. It changes only when input is applied, at the start of a step. */
export class Devices {
  readonly held = new Map<string, number>();
  readonly pressed = new Map<string, number>();
  readonly released = new Map<string, number>();
  /** Four stick axes for each gamepad. */
  readonly sticks = new Float32Array(MAX_GAMEPADS * STICKS.length);
  pointerX = 0;
  pointerY = 0;
  pointerMoved = false;
  typed = '';
  viewport: Size;
  reducedMotion = false;
  /** Measured text sizes, keyed by a digest of the text and its style, oldest first. */
  readonly textSizes = new Map<string, TextSize>();
  /** Set by the text plugin. How many more text sizes are kept. It must depend only on the world's state. */
  extraTextSizes = (): number => 0;
  /**
   * The stored text of each save, by key. A restore does not change it, because storage may have changed and cannot
   * supply the old text again.
   */
  readonly stored = new Map<string, string>();
  /** Every input that this step has received, in order. */
  readonly log: GameInput[] = [];
  /** Applies and records an input at once, for data that the world needs before the next step. */
  applyNow: (input: GameInput) => void = (input) => this.apply(input);
  /**
   * Set by the pointer plugin. Whether the game uses the wheel at the pointer's position, so that the page should not
   * scroll.
   */
  usesWheel: () => boolean = () => false;
  /** Set by a restore, after which `held` may differ from the buttons that the player really holds. */
  needsResync = false;
  /**
   * Set by the input plugin. Whether the game uses a button, or `'typed'` text, so that the page should not handle it.
   */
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
    // Sizes are evicted only here, so that a replay evicts the same sizes at the same time.
    while (this.textSizes.size > MIN_TEXT_SIZES + this.extraTextSizes())
      this.textSizes.delete(this.textSizes.keys().next().value as string);
  }

  isHeld(input: ButtonInput): boolean {
    return ((this.held.get(input.name) ?? 0) & maskOf(input)) !== 0;
  }

  /**
   * Whether this would be the button's second press in this step, which the step could not distinguish from the first.
   */
  isSecondPress(input: GameInput): boolean {
    if (input.type !== 'button' || input.pointer || !input.down || this.isHeld(input)) return false;
    return ((this.pressed.get(input.name) ?? 0) & maskOf(input)) !== 0;
  }

  apply(input: GameInput): void {
    this.log.push(input);
    // Only the primary pointer affects actions.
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
      // A released recording can repeat a size that is still here. That size must count as the newest.
      this.textSizes.delete(input.key);
      this.textSizes.set(input.key, Object.freeze({ x, y, width, height, lines }));
    }
  }

  /** The inputs that would release every button and centre every stick. */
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
