import { aButton, STICKS } from '../engine/input/names.js';
import { aBoolean, anObject, check, checkOptions, oneOf, type Rule } from '../engine/rules.js';

/** The buttons and gamepad stick that control an axis. Together they give a value from -1 to 1. */
export interface AxisBinding {
  readonly negative?: readonly string[];
  readonly positive?: readonly string[];
  readonly stick?: 'GamepadLeftX' | 'GamepadLeftY' | 'GamepadRightX' | 'GamepadRightY';
}

/** Options for `defineControls`. */
export interface ControlsOptions<Action extends string, Axis extends string> {
  /**
   * The buttons for each action, for up to 32 actions. A button is a `KeyboardEvent.code`, `'Pointer'`, `'GamepadA'`
   * and so on.
   */
  readonly actions?: Readonly<Record<Action, readonly string[]>>;
  /** The bindings for each axis, for up to 8 axes. */
  readonly axes?: Readonly<Record<Axis, AxisBinding>>;
  /** Stick movement up to this fraction of the full range is ignored. The default is 0.2. */
  readonly deadZone?: number;
  /**
   * Whether to read typed characters too. Key codes name physical keys, whose letters depend on the keyboard layout.
   */
  readonly typing?: boolean;
}

/** Named actions and axes, with the buttons and sticks that are bound to them. */
export class Controls<Action extends string = string, Axis extends string = string> {
  /** The action names, in the order of their bits in `Input`'s `held`, `pressed` and `released`. */
  readonly actions: readonly Action[];
  /** The axis names, in the order of `Input`'s `axis0` to `axis7`. */
  readonly axes: readonly Axis[];
  readonly deadZone: number;
  readonly typing: boolean;
  /** @internal */
  readonly buttons: readonly (readonly string[])[];
  /** @internal */
  readonly bindings: readonly { negative: readonly string[]; positive: readonly string[]; stick: number }[];

  /** @internal */
  constructor({ actions, axes, deadZone = 0.2, typing = false }: ControlsOptions<Action, Axis>) {
    this.actions = Object.keys(actions ?? {}) as Action[];
    this.axes = Object.keys(axes ?? {}) as Axis[];
    this.deadZone = deadZone;
    this.typing = typing;
    this.buttons = Object.values<readonly string[]>(actions ?? {}).map((names) => [...names]);
    this.bindings = Object.values<AxisBinding>(axes ?? {}).map(({ negative = [], positive = [], stick = '' }) => ({
      negative: [...negative],
      positive: [...positive],
      stick: STICKS.indexOf(stick),
    }));
  }

  /** @internal */
  uses(button: string): boolean {
    if (button === 'typed') return this.typing;
    const lists = [...this.buttons, ...this.bindings.flatMap(({ negative, positive }) => [negative, positive])];
    return lists.some((names) => names.includes(button));
  }
}

const aList: Rule = { expects: 'an array of button names', accepts: Array.isArray };

function anObjectWithAtMost(max: number): Rule {
  return {
    expects: `an object with at most ${max} entries`,
    accepts: (value) => anObject.accepts(value) && Object.keys(value as object).length <= max,
  };
}

function checkButtons(subject: string, names: readonly string[]): void {
  check(subject, names, aList);
  for (const name of names) check(`${subject} has a button that`, name, aButton);
}

/** Binds named actions and axes to buttons and sticks. Pass the result to an `Input` component and to `readInput`. */
export function defineControls<Action extends string = never, Axis extends string = never>(
  options: ControlsOptions<Action, Axis>,
): Controls<Action, Axis> {
  const deadZone: Rule = {
    expects: 'a number from 0 up to 1',
    accepts: (zone) => typeof zone === 'number' && zone >= 0 && zone < 1,
  };
  checkOptions('defineControls', options, {
    actions: anObjectWithAtMost(32),
    axes: anObjectWithAtMost(8),
    deadZone,
    typing: aBoolean,
  });
  for (const [name, buttons] of Object.entries<readonly string[]>(options.actions ?? {})) {
    checkButtons(`defineControls: the action "${name}"`, buttons);
  }
  for (const [name, axis] of Object.entries<AxisBinding>(options.axes ?? {})) {
    const subject = `defineControls: the axis "${name}"`;
    checkOptions(subject, axis, { negative: aList, positive: aList, stick: oneOf(...STICKS) });
    checkButtons(subject, [...(axis.negative ?? []), ...(axis.positive ?? [])]);
  }
  return new Controls(options);
}
