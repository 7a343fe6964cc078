import { defineComponent } from '../engine/ecs/component.js';
import { type Entity, entity, f64, ref, u32 } from '../engine/ecs/fields.js';
import type { World } from '../engine/world.js';

/** Game code that a timer or tween calls, with the entity that it belongs to. */
export type Callback = (world: World, entity: Entity) => void;

// Games do not see this component, so its name leaves "Timer" free for them.
export const Timer = defineComponent('kinora.Timer', {
  owner: entity(),
  seconds: f64(0),
  times: f64(1),
  ticks: u32(0),
  fired: u32(0),
  callback: ref<Callback | null>(null),
});
