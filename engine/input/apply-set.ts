import { messageOf } from '../describe.js';
import { applyChanges, type Component } from '../ecs/component.js';
import type { InternalWorld } from '../internal-world.js';
import type { GameInput } from './input-event.js';

type SetInput = Extract<GameInput, { type: 'set' }>;

/**
 * Keeps the input until the simulation first uses the singleton. Whether a read has created the singleton by then must
 * not decide the outcome, because a replay does not repeat the reads that were made between steps.
 */
function defer({ registry, host }: InternalWorld, { component: name, values }: SetInput): void {
  // An input replaces those whose fields it covers, so a slider that keeps sending does not grow the list.
  const isKept = (earlier: object): boolean => Object.keys(earlier).some((field) => !(field in values));
  const sets = [...(registry.deferredSets.get(name) ?? []).filter(isKept), values];
  registry.deferredSets = new Map(registry.deferredSets).set(name, sets);
  const singles = [...registry.singles.values()].filter(({ table }) => table.schema.name === name);
  for (const single of singles) single.reset(sets);
  const schema = registry.byName.get(name)?.schema;
  if (schema) applyChanges(schema, [], values);
  else host.warn(`an input that sets "${name}" is waiting: the world has not used a component of that name`);
}

/**
 * Applies a `set` input. It arrives late and may be replayed with changed code, so an invalid one gives a warning and
 * not an error.
 */
export function applySet(world: InternalWorld, input: SetInput): void {
  const { component: name, entity, nonFinite = {} } = input;
  const values = { ...input.values };
  for (const [field, text] of Object.entries(nonFinite)) values[field] = Number(text);
  if (entity && !world.isAlive(entity)) return;
  world.applyingInput = true;
  try {
    const component = world.registry.used.get(name) as Component | undefined;
    if (!component && (entity || world.registry.readsStartPlugins))
      throw new Error('the world has not used a component of that name');
    if (!component) defer(world, { ...input, values });
    else if (entity) world.set(entity, component, values);
    else {
      // This checks every value before any is written.
      applyChanges(component.schema, [], values);
      Object.assign(world.single(component), values);
    }
  } catch (error) {
    world.host.warn(`an input that sets "${name}" was skipped: ${messageOf(error)}`);
  } finally {
    world.applyingInput = false;
  }
}
