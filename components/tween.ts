import { type AnyComponent, defineComponent } from '../engine/ecs/component.js';
import { bool, entity, f64, ref, u32 } from '../engine/ecs/fields.js';
import type { Ease } from '../engine/maths/ease.js';
import type { Callback } from './timer.js';

/** One link of a chain. A wait has no fields, and a call takes no time. */
export interface Segment {
  readonly seconds: number;
  /** Indices into the component's fields, with the stored value that each is to reach. */
  readonly fields: readonly number[];
  readonly goals: readonly number[];
  readonly ease: Ease;
  readonly callback?: Callback;
}

/** What a tween does. It is replaced, never changed, so that snapshots can share it. */
export interface Script {
  readonly component: AnyComponent;
  readonly segments: readonly Segment[];
}

/** Values of the component, by field index, for the fields that have any. */
export type Origins = readonly (number | undefined)[];

export const Tween = defineComponent('Tween', {
  target: entity(),
  loop: bool(false),
  paused: bool(false),
  /** Steps that it has run for. */
  ticks: u32(0),
  /** The link of the chain that it is in, and the tick, perhaps between two steps, on which that began. */
  segment: u32(0),
  segmentStart: f64(0),
  script: ref<Script | null>(null),
  /** Where the present link set out from. Null until it has. */
  origins: ref<Origins | null>(null),
  /** Where a loop goes back to. */
  home: ref<Origins | null>(null),
});
