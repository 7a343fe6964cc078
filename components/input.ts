import { defineComponent } from '../engine/ecs/component.js';
import { bool, f32, i32, refTo, string, u32, withRule } from '../engine/ecs/fields.js';
import { MAX_GAMEPADS } from '../engine/input/names.js';
import { aWholeNumber } from '../engine/rules.js';
import { Controls } from './controls.js';

export const AXIS_FIELDS = ['axis0', 'axis1', 'axis2', 'axis3', 'axis4', 'axis5', 'axis6', 'axis7'] as const;

export const Input = defineComponent('Input', {
  controls: refTo<Controls>(Controls, 'what defineControls returns, or null'),
  /** The gamepad to listen to, from 0 to 3, or -1 for all of them. */
  gamepad: withRule(i32(-1), aWholeNumber(-1, MAX_GAMEPADS - 1)),
  /**
   * One bit per action, in the order of `controls.actions`. The engine overwrites this field and all later fields in
   * every step. To simulate input, use `game.input`.
   */
  held: u32(0),
  pressed: u32(0),
  released: u32(0),
  /** The axis values, in the order of `controls.axes`. */
  axis0: f32(0),
  axis1: f32(0),
  axis2: f32(0),
  axis3: f32(0),
  axis4: f32(0),
  axis5: f32(0),
  axis6: f32(0),
  axis7: f32(0),
  pointerX: f32(0),
  pointerY: f32(0),
  pointerMoved: bool(false),
  typed: string(''),
});
