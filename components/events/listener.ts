import { defineComponent } from '../../engine/ecs/component.js';
import { bool, ref, string } from '../../engine/ecs/fields.js';
import type { World } from '../../engine/world.js';

// A listener is a row that its entity owns.
export const Listener = defineComponent('kinora.Listener', {
  type: string(''),
  isPointerEvent: bool(false),
  capture: bool(false),
  once: bool(false),
  callback: ref<((world: World, event: never) => void) | null>(null),
  signal: ref<AbortSignal | null>(null),
});

/** Marks the stage's rows, so that finding them does not go through everyone else's. */
export const OnStage = defineComponent('kinora.OnStage');
