// Converts gamepads that have no standard mapping. A browser gives such a pad's axes and buttons in the driver's order,
// without names, so the layout is inferred from their counts and from the values that each axis has taken.
import { GAMEPAD_BUTTONS, STICKS } from '../../../engine/input/names.js';

/** The parts of a `Gamepad` that are read. */
export interface PadState {
  readonly id?: string;
  readonly mapping?: string;
  readonly axes: readonly number[];
  readonly buttons: readonly { readonly pressed: boolean }[];
}

/** Indices in the standard mapping. */
const [LEFT_TRIGGER, RIGHT_TRIGGER, UP, DOWN, LEFT, RIGHT] = [6, 7, 12, 13, 14, 15];
/** On Windows and macOS, Chromium numbers axes by their HID usage, which makes the hat switch the tenth. */
const HID_HAT = 9;
/** Values that are closer than this count as equal, because an axis at rest jitters. */
const JITTER = 0.1;
/** A trigger goes from -1 to 1. It counts as pressed after an eighth of its travel. */
const TRIGGER_THRESHOLD = -0.75;
const NONE = -1;

/**
 * Linux gives Xbox pads (11 buttons) and PlayStation pads (13) eight axes: left stick, left trigger, right stick, right
 * trigger and D-pad. Each list has the raw index of each standard button, up to the D-pad.
 */
const LINUX_BUTTONS: Record<number, readonly number[] | undefined> = {
  11: [0, 1, 2, 3, 4, 5, NONE, NONE, 6, 7, 9, 10],
  13: [0, 1, 3, 2, 4, 5, 6, 7, 8, 9, 11, 12],
};

/** What one axis has done since its pad was connected. */
class AxisHistory {
  /** The latest value, or 0 until the axis has moved. A pedal, a throttle or an unused axis may rest anywhere. */
  value = 0;
  hasMoved = false;
  wasCentred = false;
  /** Whether it has been part of the way to an end, which a D-pad never is. */
  isAnalogue = false;
  /** Only a hat switch leaves the range from -1 to 1, and it does so at rest. */
  isHat = false;

  constructor(readonly first: number) {}

  get isDigital(): boolean {
    return this.wasCentred && !this.isAnalogue && !this.isHat;
  }

  /** The value, unless the axis is a hat switch. */
  get position(): number {
    return this.isHat ? 0 : this.value;
  }

  observe(value: number): void {
    const size = Math.abs(value);
    this.hasMoved ||= Math.abs(value - this.first) > JITTER;
    this.wasCentred ||= size <= JITTER;
    this.isAnalogue ||= size > JITTER && size < 1 - JITTER;
    this.isHat ||= size > 1 + JITTER;
    if (this.hasMoved) this.value = value;
  }
}

const isHat = (axis: AxisHistory): boolean => axis.isHat;
/** A trigger rests at an end, and an unused axis never moves. */
const isStick = (axis: AxisHistory): boolean => axis.hasMoved && Math.abs(axis.first) < 1 - JITTER;

/** One connected pad, in the standard mapping. */
class RawGamepad implements PadState {
  readonly buttons = GAMEPAD_BUTTONS.map(() => ({ pressed: false }));
  readonly axes = STICKS.map(() => 0);
  readonly #id: string | undefined;
  readonly #history: readonly AxisHistory[];

  constructor({ id, axes }: PadState) {
    this.#id = id;
    this.#history = axes.map((value) => new AxisHistory(value));
  }

  isSameDevice({ id, axes }: PadState): boolean {
    return id === this.#id && axes.length === this.#history.length;
  }

  update({ axes, buttons }: PadState): void {
    const history = this.#history;
    for (let index = 0; index < axes.length; index++) history[index].observe(axes[index]);
    const hat = history.find(isHat) ?? history[HID_HAT];
    const order = axes.length === 8 && !hat ? LINUX_BUTTONS[buttons.length] : undefined;
    // Buttons 12 to 15 are a D-pad only if all four exist and there is no hat. Otherwise they are Home and the like.
    const count = hat?.isHat || buttons.length <= RIGHT ? UP : RIGHT + 1;
    for (let index = 0; index <= RIGHT; index++)
      this.buttons[index].pressed = index < count && buttons[order?.[index] ?? index]?.pressed === true;

    if (hat) this.#readHat(hat.value);
    const directionAxis = this.#findDirectionAxes(hat?.hasMoved === true);
    if (directionAxis !== NONE) this.#press(history[directionAxis].value, history[directionAxis + 1].value);

    this.#setStick(0, 0, 1);
    if (order) {
      this.#setStick(2, 3, 4);
      this.buttons[LEFT_TRIGGER].pressed ||= history[2].hasMoved && axes[2] > TRIGGER_THRESHOLD;
      this.buttons[RIGHT_TRIGGER].pressed ||= history[5].hasMoved && axes[5] > TRIGGER_THRESHOLD;
    } else if (axes.length > HID_HAT) {
      // By HID usage, the right stick is most often Z and Rz. Rx is then a trigger, or unused.
      this.#setStick(2, 2, isStick(history[5]) ? 5 : isStick(history[3]) ? 3 : NONE);
    } else this.#setStick(2, 2, directionAxis === 3 ? NONE : 3);
  }

  /**
   * Returns the first of the two axes that are the D-pad. Linux puts them last. A pad with no sticks has only those two,
   * and they act as the left stick too. A pad with four axes has two sticks.
   */
  #findDirectionAxes(hasWorkingHat: boolean): number {
    const history = this.#history;
    const first = Math.min(history.length, 8) - 2;
    if (hasWorkingHat || (first !== 0 && first < 3)) return NONE;
    return history[first].isDigital && history[first + 1].isDigital ? first : NONE;
  }

  /** A hat has eight evenly spaced values, clockwise from up at -1 to up and left at 1. Any other value is at rest. */
  #readHat(value: number): void {
    const exact = (value + 1) * 3.5;
    const eighth = Math.round(exact);
    if (eighth < 0 || eighth > 7 || Math.abs(exact - eighth) > JITTER) return;
    this.#press(Math.sin((eighth * Math.PI) / 4), -Math.cos((eighth * Math.PI) / 4));
  }

  #press(x: number, y: number): void {
    this.buttons[UP].pressed ||= y < -0.5;
    this.buttons[DOWN].pressed ||= y > 0.5;
    this.buttons[LEFT].pressed ||= x < -0.5;
    this.buttons[RIGHT].pressed ||= x > 0.5;
  }

  #setStick(standardAxis: number, rawX: number, rawY: number): void {
    this.axes[standardAxis] = this.#history[rawX]?.position ?? 0;
    this.axes[standardAxis + 1] = this.#history[rawY]?.position ?? 0;
  }
}

/** Remembers the raw pad in each gamepad slot, until it is unplugged. */
export class RawGamepads {
  readonly #slots: (RawGamepad | undefined)[] = [];

  /** Returns any other pad unchanged. The result for a raw pad is reused by the next call. */
  toStandard(slot: number, pad: PadState | null | undefined): PadState | null | undefined {
    if (pad?.mapping !== '') {
      this.#slots[slot] = undefined;
      return pad;
    }
    const known = this.#slots[slot];
    const converted = known?.isSameDevice(pad) ? known : new RawGamepad(pad);
    this.#slots[slot] = converted;
    converted.update(pad);
    return converted;
  }
}
