import { messageOf } from '../describe.js';
import { applyChanges, type Component } from '../ecs/component.js';
import type { InternalWorld } from '../internal-world.js';
import type { GameInput } from './input-event.js';

/** Input comes late and is replayed under other code, so one that no longer fits is a warning and not an error. */
export function applySet(
  world: InternalWorld,
  { component: name, values, entity }: Extract<GameInput, { type: 'set' }>,
): void {
  if (entity && !world.isAlive(entity)) return;
  try {
    const component = world.registry.byName.get(name) as Component | undefined;
    if (!component) throw new Error('the world has not used a component of that name');
    if (entity) world.set(entity, component, values);
    else {
      // Checks them all before any is written.
      applyChanges(component.schema, [], values);
      Object.assign(world.single(component), values);
    }
  } catch (error) {
    world.host.warn(`an input that sets "${name}" was left out: ${messageOf(error)}`);
  }
}
