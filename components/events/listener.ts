import { defineComponent } from '../../engine/ecs/component.js';
import { bool, ref, string } from '../../engine/ecs/fields.js';
import type { World } from '../../engine/world.js';

// Each listener is stored as a separate entity, owned by the entity that it listens to.
export const Listener = defineComponent('kinora.Listener', {
  type: string(''),
  isPointerEvent: bool(false),
  capture: bool(false),
  once: bool(false),
  callback: ref<((world: World, event: never) => void) | null>(null),
  signal: ref<AbortSignal | null>(null),
});

/** Tags the stage's listeners, so that they can be found without scanning every listener. */
export const OnStage = defineComponent('kinora.OnStage');
