import { bool, color, defineComponent, f32, ref, type Texture, u8, u32 } from '../../core.js';
import { type Rule, rules, withRule } from '../../plugin.js';

const aTexelSize: Rule = { expects: '1, 2 or 4', accepts: (value) => value === 1 || value === 2 || value === 4 };

const aPolygon: Rule = {
  expects: 'an array with x and y of at least three points, such as [0, 0, 20, 0, 10, 15]',
  accepts: (value) =>
    Array.isArray(value) && value.length >= 6 && value.length % 2 === 0 && value.every(Number.isFinite),
};

export const Lighting = defineComponent('kinora.Lighting', {
  /** The light that reaches everything. With white, lights can only make things brighter than they are drawn. */
  ambient: color(0x202020),
  /** How far light reaches into walls and other occluders, in pixels, so that their faces are lit. */
  depth: withRule(f32(16), rules.nonNegative),
  /** A bit mask. A `TileLayer`'s solid tiles cast shadows if its `layers` shares a bit with this. */
  tileLayers: withRule(u32(0xffffffff), rules.bitMask),
  /** Light is computed once for each square of this many device pixels a side. 1 and 2 give sharper shadows, more slowly. */
  texelSize: withRule(u8(4), aTexelSize),
});

export const Light = defineComponent('kinora.Light', {
  color: color(0xffffff),
  /** With 1, a white light shows what is at its centre in its own colours. All lights together give at most 2. */
  intensity: withRule(f32(1), rules.nonNegative),
  /** The distance at which the light has faded to nothing, in pixels. */
  radius: withRule(f32(200), rules.nonNegative),
  /** 0 gives a broad pool of light. Higher values gather it around the centre. */
  falloff: withRule(f32(2), rules.nonNegative),
  /** The full angle of the beam, in radians. It points along the entity's x axis. A whole turn makes a point light. */
  cone: withRule(f32(2 * Math.PI), rules.nonNegative),
  /** The fraction of the cone over which its edges fade. */
  softness: withRule(f32(0.5), rules.range(0, 1)),
  /** The distance above the scene, in pixels. It affects only normal maps, whose relief is stronger under a low light. */
  height: withRule(f32(40), rules.nonNegative),
  /** With false, the light passes through occluders and tiles. */
  shadows: bool(true),
});

export const Occluder = defineComponent('kinora.Occluder', {
  width: withRule(f32(16), rules.nonNegative),
  height: withRule(f32(16), rules.nonNegative),
  /** A radius above 0 makes the occluder a circle instead of a box. */
  radius: withRule(f32(0), rules.nonNegative),
  /** Makes the occluder a polygon, with x and y of each corner in turn. It may be concave, but must not cross itself. */
  points: withRule(ref<readonly number[] | null>(null), rules.orNull(aPolygon)),
  /** Moves the shape. Without an offset, a box or a circle is centred on the entity. */
  offsetX: withRule(f32(0), rules.finite),
  offsetY: withRule(f32(0), rules.finite),
});

export const NormalMap = defineComponent('kinora.NormalMap', {
  /** Red points right and green points up. It has the size of a graphic's texture, or of that texture's whole image. */
  texture: withRule(ref<Texture | null>(null), rules.orNull(rules.texture), true),
});

export const Unlit = defineComponent('kinora.Unlit', {});
