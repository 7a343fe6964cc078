// It is in this folder because it joins the effect stack to the renderers, which `plugins/core/` may not import.
import { checkComponent } from '../engine/ecs/component.js';
import { toInternal } from '../engine/internal-world.js';
import type { LightingOptions } from '../engine/plugins/light-writer.js';
import type { PluginContext } from '../engine/plugins/plugin-context.js';
import { aFunction, aList, check, checkOptions } from '../engine/rules.js';
import { effectStackPlugin } from '../plugins/core/effects.js';
import { LightingFilters } from '../renderers/filters/lighting/lighting-filters.js';
import { LitGroups } from '../systems/painters/lighting/lit-groups.js';
import { effectServices } from './page-components.js';

/** Before every other filter, so that the image is still what its content drew. */
const FILTER_ORDER = 50;

/** Makes a component light a camera's view or a group, on every renderer. Call it in a plugin's `install`, once for a world. */
export function addLighting(context: PluginContext, options: LightingOptions): void {
  const anything = { expects: 'a component', accepts: () => true };
  const rules = { component: anything, sources: aList, describe: aFunction, materials: aList, materialOf: aFunction };
  checkOptions('addLighting', options, rules);
  check('addLighting: the option "sources"', options.sources, aList);
  check('addLighting: the option "describe"', options.describe, aFunction);
  for (const component of [options.component, ...options.sources, ...(options.materials ?? [])])
    checkComponent(component);
  const world = toInternal(context.world);
  if (!world.plugins.installing) throw new Error('addLighting: call it inside the "install" of a plugin');
  const stack = world.plugins.get(effectStackPlugin);
  if (stack.observer) throw new Error('addLighting: another plugin lights this world already, and only one can');
  world.plugins.get(effectServices);
  // Only an entity with a painter has its transform resolved.
  for (const component of options.sources) context.addPainter(component, { paint() {} });
  const filters = new LightingFilters();
  const groups = new LitGroups(world, options, (scene) => filters.create(scene));
  stack.observer = groups;
  stack.watch(world.registry.store(options.component), { order: FILTER_ORDER, create: () => [groups.placeholder] });
}
