import { aButton, STICKS } from '../engine/input/names.js';
import { aBoolean, anObject, check, checkOptions, oneOf, type Rule } from '../engine/rules.js';

/** Buttons and a stick that together give a number from -1 to 1. */
export interface AxisBinding {
  readonly negative?: readonly string[];
  readonly positive?: readonly string[];
  readonly stick?: 'GamepadLeftX' | 'GamepadLeftY' | 'GamepadRightX' | 'GamepadRightY';
}

/** For `defineControls`. */
export interface ControlsOptions<Action extends string, Axis extends string> {
  /** Each action's buttons: keys by their `KeyboardEvent.code`, `'Pointer'`, `'GamepadA'` and so on. Up to 32. */
  readonly actions?: Readonly<Record<Action, readonly string[]>>;
  /** Up to 8. */
  readonly axes?: Readonly<Record<Axis, AxisBinding>>;
  /** How far a stick must move before it counts. 0.2 unless set. */
  readonly deadZone?: number;
  /** Whether to read typed characters too. Key codes name places on the keyboard, which differ from letters. */
  readonly typing?: boolean;
}

/** Named actions and axes, with the buttons and sticks that work them. */
export class Controls<Action extends string = string, Axis extends string = string> {
  /** In the order of their bits in `Input`'s `held`, `pressed` and `released`. */
  readonly actions: readonly Action[];
  /** In the order of `Input`'s `axis0` to `axis7`. */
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

function upTo(most: number): Rule {
  return {
    expects: `an object with at most ${most} entries`,
    accepts: (value) => anObject.accepts(value) && Object.keys(value as object).length <= most,
  };
}

function checkButtons(subject: string, names: readonly string[]): void {
  check(subject, names, aList);
  for (const name of names) check(`${subject} has a button that`, name, aButton);
}

/** Names a game's actions and axes. Give the result to an `Input` component, and to `readInput`. */
export function defineControls<Action extends string = never, Axis extends string = never>(
  options: ControlsOptions<Action, Axis>,
): Controls<Action, Axis> {
  const deadZone: Rule = {
    expects: 'a number from 0 up to 1',
    accepts: (zone) => typeof zone === 'number' && zone >= 0 && zone < 1,
  };
  checkOptions('defineControls', options, { actions: upTo(32), axes: upTo(8), deadZone, typing: aBoolean });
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
