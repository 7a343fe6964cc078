import type { Entity } from '../../../engine/ecs/fields.js';
import { type InternalWorld, toInternal } from '../../../engine/internal-world.js';
import { checkNumbers } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { Picker } from '../../../systems/picking/picker.js';

export const createPicker = (world: InternalWorld): Picker => new Picker(world);

/** The frontmost entity of the top scene that shows something at a point of the screen, or 0. */
export function entityAt(world: World, x: number, y: number): Entity {
  checkNumbers('entityAt', { x, y });
  return toInternal(world).service(createPicker).pick(x, y, false);
}

/** All of them, front to back. Like `entityAt`, it honours masks and `Pickable`. */
export function entitiesAt(world: World, x: number, y: number): Entity[] {
  checkNumbers('entitiesAt', { x, y });
  const all: Entity[] = [];
  toInternal(world).service(createPicker).pick(x, y, false, all);
  return all;
}
