import type { Entity } from '../../../engine/ecs/fields.js';
import { type InternalWorld, toInternal } from '../../../engine/internal-world.js';
import { checkNumbers } from '../../../engine/rules.js';
import type { World } from '../../../engine/world.js';
import { Picker } from '../../../systems/picking/picker.js';

export const createPicker = (world: InternalWorld): Picker => new Picker(world);

/** Returns the frontmost entity of the top scene that draws something at a screen point, or 0 if there is none. */
export function entityAt(world: World, x: number, y: number): Entity {
  checkNumbers('entityAt', { x, y });
  return toInternal(world).service(createPicker).pick(x, y, false);
}

/**
 * Returns all the entities of the top scene at a screen point, from front to back. Like `entityAt`, it respects masks
 * and `Pickable`.
 */
export function entitiesAt(world: World, x: number, y: number): Entity[] {
  checkNumbers('entitiesAt', { x, y });
  const all: Entity[] = [];
  toInternal(world).service(createPicker).pick(x, y, false, all);
  return all;
}
