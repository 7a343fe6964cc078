import { defineComponent } from '../engine/ecs/component.js';
import { type Entity, entity, f64, ref, u32 } from '../engine/ecs/fields.js';
import type { World } from '../engine/world.js';

/** A function that a timer, a tween or a timeline calls. It receives the world and the entity that owns the caller. */
export type Callback = (world: World, entity: Entity) => void;

// This component is internal. The prefix leaves the name "Timer" free for games.
export const Timer = defineComponent('kinora.Timer', {
  owner: entity(),
  seconds: f64(0),
  times: f64(1),
  ticks: u32(0),
  fired: u32(0),
  callback: ref<Callback | null>(null),
});
