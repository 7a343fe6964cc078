import { Asset } from '../../engine/asset.js';
import { BLEND_MODES, type BlendMode } from '../../engine/drawing/blend.js';
import { aColor, type Color, readColor } from '../../engine/maths/color.js';
import { lerp } from '../../engine/maths/scalars.js';
import { FULL_TURN } from '../../engine/maths/trigonometry.js';
import {
  aBoolean,
  aboveZero,
  aFiniteNumber,
  aNumberFrom,
  anObject,
  checkOptions,
  oneOf,
  type Rule,
  zeroOrMore,
} from '../../engine/rules.js';

/** One number, or the least and the most, between which each particle takes its own. */
type Range = number | readonly [least: number, most: number];
/** One value, or several that a particle passes through evenly from its birth to its end. */
type OverLife<Value> = Value | readonly Value[];

/** For `defineParticles`. */
export interface ParticleOptions {
  /** In seconds. 1 unless set. */
  readonly lifetime?: Range;
  /** Where they are born, about their source: in a disc, a ring or a rectangle. At its very point unless set. */
  readonly shape?:
    | { readonly radius: number; readonly innerRadius?: number }
    | { readonly width: number; readonly height: number };
  /** In pixels a second. */
  readonly speed?: Range;
  /** In radians, clockwise from the source's own x axis. `'outward'` is away from the middle of the shape. */
  readonly direction?: number | 'outward';
  /** The whole angle of the fan about that direction. A full turn with no direction, and 0 with one, unless set. */
  readonly spread?: number;
  /** In pixels a second, each second. */
  readonly gravityX?: number;
  readonly gravityY?: number;
  /** Speed falls by a factor of e to this power in each second. */
  readonly drag?: number;
  /** In radians at birth, and in radians a second. */
  readonly rotation?: Range;
  readonly spin?: Range;
  /** Turns each by the way that it is going, too. */
  readonly aligned?: boolean;
  /** The width in pixels. The texture's own unless set. */
  readonly size?: OverLife<number>;
  /** Multiplies that. */
  readonly scale?: Range;
  /** Multiplies the texture's colours. */
  readonly color?: OverLife<Color>;
  readonly alpha?: OverLife<number>;
  readonly blend?: BlendMode;
  /** `'world'`, unless set, leaves them behind. `'local'` has them move with their emitter, and end with it. */
  readonly space?: 'world' | 'local';
  /** Their place among the entities with no parent. 1 unless set. Local ones are drawn with their emitter. */
  readonly z?: number;
}

/** `drawImage` needs a copy of a texture for each tint, so a life has only this many. */
export const COLOR_STEPS = 33;

function aRangeOf({ expects, accepts }: Rule): Rule {
  return {
    expects: `${expects}, or two of those with the least first`,
    accepts: (value) =>
      Array.isArray(value) ? value.length === 2 && value.every(accepts) && value[0] <= value[1] : accepts(value),
  };
}

function aCourseOf({ expects, accepts }: Rule): Rule {
  return {
    expects: `${expects}, or a list of those`,
    accepts: (value) => (Array.isArray(value) ? value.length > 0 && Array.from(value).every(accepts) : accepts(value)),
  };
}

function checkStyle(options: ParticleOptions): void {
  const aRange = aRangeOf(aFiniteNumber);
  checkOptions('defineParticles', options, {
    lifetime: aRangeOf(aboveZero),
    shape: anObject,
    speed: aRange,
    direction: { expects: 'an angle, or "outward"', accepts: (value) => value === 'outward' || Number.isFinite(value) },
    spread: zeroOrMore,
    gravityX: aFiniteNumber,
    gravityY: aFiniteNumber,
    drag: zeroOrMore,
    rotation: aRange,
    spin: aRange,
    aligned: aBoolean,
    size: aCourseOf(zeroOrMore),
    scale: aRangeOf(zeroOrMore),
    color: aCourseOf(aColor),
    alpha: aCourseOf(aNumberFrom(0, 1)),
    blend: oneOf(...BLEND_MODES),
    space: oneOf('world', 'local'),
    z: aFiniteNumber,
  });
  const { shape = {} } = options;
  const rules: Record<string, Rule> =
    'radius' in shape
      ? { radius: zeroOrMore, innerRadius: aNumberFrom(0, shape.radius as number) }
      : { width: zeroOrMore, height: zeroOrMore };
  checkOptions('defineParticles: the shape', shape, rules);
}

const rangeOf = (range: Range): Float64Array => Float64Array.from(typeof range === 'number' ? [range, range] : range);

/** With the last value twice, so that there is always a next one to mix with. */
function courseOf(given: OverLife<number>): Float64Array {
  const values = [given].flat();
  return Float64Array.from([...values, values[values.length - 1]]);
}

function shadesOf(given: OverLife<Color>): Uint32Array {
  const stops = courseOf([given].flat().map((color) => readColor(color) as number));
  return new Uint32Array(COLOR_STEPS).map((_, step) => {
    const along = (step / (COLOR_STEPS - 1)) * (stops.length - 2);
    const [from, to] = stops.subarray(Math.floor(along));
    const mix = (shift: number): number =>
      Math.round(lerp((from >>> shift) & 255, (to >>> shift) & 255, along % 1)) << shift;
    return mix(24) | mix(16) | mix(8) | mix(0);
  });
}

function settle(options: ParticleOptions) {
  const { direction, gravityX = 0, gravityY = 0, drag = 0, aligned = false, z = 1 } = options;
  const { radius = 0, innerRadius = 0, width = 0, height = 0 } = (options.shape ?? {}) as Record<string, number>;
  return {
    lifetime: rangeOf(options.lifetime ?? 1),
    speed: rangeOf(options.speed ?? 0),
    rotation: rangeOf(options.rotation ?? 0),
    spin: rangeOf(options.spin ?? 0),
    scale: rangeOf(options.scale ?? 1),
    ...{ radius, innerRadius, width, height, gravityX, gravityY, drag, aligned, z },
    isOutward: direction === 'outward',
    direction: typeof direction === 'number' ? direction : 0,
    spread: options.spread ?? (direction === undefined ? FULL_TURN : 0),
    sizes: options.size === undefined ? undefined : courseOf(options.size),
    alphas: courseOf(options.alpha ?? 1),
    shades: shadesOf(options.color ?? 0xffffff),
    blend: options.blend && BLEND_MODES.indexOf(options.blend),
    isLocal: options.space === 'local',
  };
}

/** @internal */
export type ParticleTraits = Readonly<ReturnType<typeof settle>>;

/** How some particles are born, move and look. Two that were defined alike have the same key. */
export class ParticleStyle extends Asset {
  /** @internal */
  readonly traits: ParticleTraits;

  /** @internal */
  constructor(options: ParticleOptions) {
    const traits = settle(options);
    super(JSON.stringify(traits, (_, value) => (ArrayBuffer.isView(value) ? String(value) : value)));
    this.traits = traits;
  }
}

/** Describes particles once, for any number of emitters and bursts. It needs no world, and no assets. */
export function defineParticles(options: ParticleOptions = {}): ParticleStyle {
  checkStyle(options);
  return new ParticleStyle(options);
}
