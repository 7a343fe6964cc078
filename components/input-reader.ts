import { describe } from '../engine/describe.js';
import type { Columns } from '../engine/ecs/component.js';
import type { Entity } from '../engine/ecs/fields.js';
import { type InternalWorld, toInternal } from '../engine/internal-world.js';
import { check } from '../engine/rules.js';
import type { World } from '../engine/world.js';
import { Controls } from './controls.js';
import { AXIS_FIELDS, Input } from './input.js';

/** The player's input in the current step, by action and axis name. */
export interface InputReader<Action extends string, Axis extends string> {
  /** Whether any of the action's buttons is down. */
  held(action: Action): boolean;
  /** True in exactly one step for each press, however short. */
  pressed(action: Action): boolean;
  /** True in the step in which the action's last held button was released. */
  released(action: Action): boolean;
  /** The axis value, from -1 to 1. */
  axis(axis: Axis): number;
  /** The pointer's position on the screen, in game pixels. It can be outside the game's area. */
  readonly pointerX: number;
  readonly pointerY: number;
  /** Whether the pointer has moved or touched down since the last step. */
  readonly pointerMoved: boolean;
  /** The characters typed since the last step. Always empty unless the controls have `typing: true`. */
  readonly typed: string;
}

function indexIn(names: readonly string[], name: string, kind: string): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  throw new TypeError(`these controls have no ${kind} ${describe(name)}. They have ${names.join(', ') || 'none'}`);
}

class ColumnReader implements InputReader<string, string> {
  readonly pointerX: number;
  readonly pointerY: number;
  readonly pointerMoved: boolean;
  readonly typed: string;

  constructor(
    private readonly columns: Columns<typeof Input.fields>,
    private readonly controls: Controls,
    private readonly entity: Entity,
  ) {
    this.pointerX = columns.pointerX[entity];
    this.pointerY = columns.pointerY[entity];
    this.pointerMoved = columns.pointerMoved[entity] === 1;
    this.typed = columns.typed[entity];
  }

  held(action: string): boolean {
    return this.#isSet(this.columns.held, action);
  }

  pressed(action: string): boolean {
    return this.#isSet(this.columns.pressed, action);
  }

  released(action: string): boolean {
    return this.#isSet(this.columns.released, action);
  }

  axis(axis: string): number {
    return this.columns[AXIS_FIELDS[indexIn(this.controls.axes, axis, 'axis')]][this.entity];
  }

  #isSet(masks: Uint32Array, action: string): boolean {
    return (masks[this.entity] & (1 << indexIn(this.controls.actions, action, 'action'))) !== 0;
  }
}

function findInputEntity(world: InternalWorld, controls: Controls): Entity {
  const columns = world.columns(Input);
  for (const entity of world.query(Input)) {
    if (columns.controls[entity] === controls && world.isActive(entity)) return entity;
  }
  throw new Error(
    "readInput: no entity of this scene has these controls. Spawn Input({ controls }) in the scene's setup",
  );
}

/**
 * Reads an entity's `Input` by action and axis name. If `entity` is omitted, reads the first entity in the top scene
 * that has these controls.
 */
export function readInput<Action extends string, Axis extends string>(
  world: World,
  controls: Controls<Action, Axis>,
  entity?: Entity,
): InputReader<Action, Axis> {
  const internal = toInternal(world);
  if (!(controls instanceof Controls)) {
    check('readInput: the second argument', controls, { expects: 'what defineControls returns', accepts: () => false });
  }
  const inputEntity = entity ?? findInputEntity(internal, controls);
  internal.requireStore(inputEntity, Input, 'read');
  const columns = world.columns(Input);
  if (columns.controls[inputEntity] !== controls) {
    throw new Error(`readInput: the Input of entity ${inputEntity} has other controls than the ones given`);
  }
  return new ColumnReader(columns, controls, inputEntity);
}
