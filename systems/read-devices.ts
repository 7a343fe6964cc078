import type { Controls } from '../components/controls.js';
import { AXIS_FIELDS, Input } from '../components/input.js';
import { type Devices, EVERY_GAMEPAD } from '../engine/input/devices.js';
import { MAX_GAMEPADS, STICKS } from '../engine/input/names.js';
import type { InternalWorld } from '../engine/internal-world.js';
import { clamp } from '../engine/maths/scalars.js';

type Buttons = ReadonlyMap<string, number>;

function includesAny(names: readonly string[], buttons: Buttons, gamepads: number): boolean {
  if (buttons.size === 0) return false;
  for (const name of names) if ((buttons.get(name) ?? 0) & gamepads) return true;
  return false;
}

function actionMask({ buttons: actions }: Controls, buttons: Buttons, gamepads: number): number {
  if (buttons.size === 0) return 0;
  let mask = 0;
  for (let bit = 0; bit < actions.length; bit++) if (includesAny(actions[bit], buttons, gamepads)) mask |= 1 << bit;
  return mask;
}

/**
 * Returns 1 if any of the buttons is down, else 0. A tap that ended before the step began still counts in that step.
 */
function buttonValue(names: readonly string[], devices: Devices, gamepads: number): number {
  return includesAny(names, devices.held, gamepads) || includesAny(names, devices.pressed, gamepads) ? 1 : 0;
}

function axisValue({ bindings, deadZone }: Controls, axis: number, devices: Devices, gamepads: number): number {
  const { negative, positive, stick } = bindings[axis];
  let value = buttonValue(positive, devices, gamepads) - buttonValue(negative, devices, gamepads);
  for (let gamepad = 0; stick >= 0 && gamepad < MAX_GAMEPADS; gamepad++) {
    const tilt = gamepads & (1 << gamepad) ? devices.sticks[gamepad * STICKS.length + stick] : 0;
    // Rescale the value, so that it rises smoothly from 0 at the edge of the dead zone.
    if (Math.abs(tilt) > deadZone) value += (tilt - Math.sign(tilt) * deadZone) / (1 - deadZone);
  }
  return clamp(value, -1, 1);
}

/** Copies the state of the keyboard, pointer and gamepads into every `Input` component. */
export function readDevices(world: InternalWorld): void {
  const { devices } = world;
  const input = world.columns(Input);
  // Access the axis columns by index, because looking up a varying property name in a loop is slow.
  const { columns, schema } = world.registry.store(Input).table;
  const firstAxis = schema.fieldNames.indexOf(AXIS_FIELDS[0]);
  for (const entity of world.query(Input)) {
    // An entity in a covered scene receives no input.
    const controls = world.isActive(entity) ? input.controls[entity] : null;
    const gamepads = input.gamepad[entity] < 0 ? EVERY_GAMEPAD : 1 << input.gamepad[entity];
    input.held[entity] = controls ? actionMask(controls, devices.held, gamepads) : 0;
    input.pressed[entity] = controls ? actionMask(controls, devices.pressed, gamepads) : 0;
    input.released[entity] = controls ? actionMask(controls, devices.released, gamepads) & ~input.held[entity] : 0;
    for (let axis = 0; axis < AXIS_FIELDS.length; axis++) {
      const isBound = controls !== null && axis < controls.bindings.length;
      columns[firstAxis + axis][entity] = isBound ? axisValue(controls, axis, devices, gamepads) : 0;
    }
    input.typed[entity] = controls?.typing ? devices.typed : '';
    input.pointerX[entity] = devices.pointerX;
    input.pointerY[entity] = devices.pointerY;
    input.pointerMoved[entity] = devices.pointerMoved && world.isActive(entity) ? 1 : 0;
  }
}

/** Whether any controls in the world use a button. */
export function isBound(world: InternalWorld, button: string): boolean {
  const { controls } = world.columns(Input);
  return world.query(Input).some((entity) => controls[entity]?.uses(button));
}
