import { defineComponent } from '../../engine/ecs/component.js';
import { bool, color, f32, withRule } from '../../engine/ecs/fields.js';
import { aFiniteNumber, aNumberFrom } from '../../engine/rules.js';
import { sizeField, textureField } from './fields.js';

/** In seconds. */
export const MAX_TRAIL_LIFETIME = 60;

export const Trail = defineComponent('kinora.Trail', {
  /** It is stretched along the trail, with its right edge at the head. Without one, the trail shows only its colours. */
  texture: textureField(),
  /** The seconds for which each point of the trail is shown, up to 60. */
  lifetime: withRule(f32(0.5), aNumberFrom(0, MAX_TRAIL_LIFETIME)),
  /** The width at the head and at the end of the lifetime, in world pixels. */
  width: sizeField(8),
  endWidth: sizeField(),
  /** The colour at the head. */
  color: color(0xffffff),
  /** Multiplies `color` more and more towards the end of the lifetime. The default, a transparent white, fades it out. */
  endTint: color(0xffffffff),
  /** The point that leaves the trail, in the entity's local pixels. */
  offsetX: withRule(f32(), aFiniteNumber),
  offsetY: withRule(f32(), aFiniteNumber),
  /** While this is false, no points are added, and the existing ones go on ageing. */
  emitting: bool(true),
  /** Draws the trail with the `'add'` blend mode, whatever mode the entity has. */
  additive: bool(false),
});
