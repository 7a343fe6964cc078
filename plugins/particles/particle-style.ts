import { Asset, type BlendMode, type Color, lerp } from '../../core.js';
import { BLEND_MODES, checkOptions, parseColor, type Rule, rules } from '../../plugin.js';

export const FULL_TURN = 2 * Math.PI;

/** One number, or a minimum and a maximum between which each particle gets a random value. */
export type ParticleRange = number | readonly [min: number, max: number];
/** One value, or several evenly spaced values that are interpolated over a particle's lifetime. */
export type OverLifetime<Value> = Value | readonly Value[];

/** For `defineParticles`. */
export interface ParticleOptions {
  /** In seconds. 1 unless set. */
  readonly lifetime?: ParticleRange;
  /** The area around the emitter in which particles start: a disc, a ring or a rectangle. A point unless set. */
  readonly shape?:
    | { readonly radius: number; readonly innerRadius?: number }
    | { readonly width: number; readonly height: number };
  /** In pixels per second. */
  readonly speed?: ParticleRange;
  /** In radians, clockwise from the emitter's x axis. `'outward'` is away from the centre of the shape. */
  readonly direction?: number | 'outward';
  /** The full angle of the cone around `direction`. Unless set, it is 0 if there is a direction, and otherwise a full circle. */
  readonly spread?: number;
  /** In pixels per second squared. */
  readonly gravityX?: number;
  readonly gravityY?: number;
  /** Exponential drag: each second multiplies the speed by `exp(-drag)`. */
  readonly drag?: number;
  /** The starting rotation in radians, and its change in radians per second. */
  readonly rotation?: ParticleRange;
  readonly spin?: ParticleRange;
  /** Also rotates each particle to face its direction of travel. */
  readonly aligned?: boolean;
  /** The width in pixels. The texture's own unless set. */
  readonly size?: OverLifetime<number>;
  /** Multiplies `size`. */
  readonly scale?: ParticleRange;
  /** Multiplies the texture's colours. */
  readonly color?: OverLifetime<Color>;
  readonly alpha?: OverLifetime<number>;
  readonly blend?: BlendMode;
  /** In `'world'` space, the default, particles stay behind when the emitter moves. `'local'` ones move and end with it. */
  readonly space?: 'world' | 'local';
  /** The `z` of world-space particles among the entities with no parent. 1 unless set. Local ones are drawn with their emitter. */
  readonly z?: number;
}

/** `drawImage` needs a copy of a texture for each tint, so a lifetime has only this many colours. */
export const COLOR_STEPS = 33;

function aRangeOf({ expects, accepts }: Rule): Rule {
  return {
    expects: `${expects}, or two of those with the smaller first`,
    accepts: (value) =>
      Array.isArray(value) ? value.length === 2 && value.every(accepts) && value[0] <= value[1] : accepts(value),
  };
}

function aSequenceOf({ expects, accepts }: Rule): Rule {
  return {
    expects: `${expects}, or a list of those`,
    accepts: (value) => (Array.isArray(value) ? value.length > 0 && Array.from(value).every(accepts) : accepts(value)),
  };
}

function checkStyle(options: ParticleOptions): void {
  const aRange = aRangeOf(rules.finite);
  checkOptions('defineParticles', options, {
    lifetime: aRangeOf(rules.positive),
    shape: rules.object,
    speed: aRange,
    direction: { expects: 'an angle, or "outward"', accepts: (value) => value === 'outward' || Number.isFinite(value) },
    spread: rules.nonNegative,
    gravityX: rules.finite,
    gravityY: rules.finite,
    drag: rules.nonNegative,
    rotation: aRange,
    spin: aRange,
    aligned: rules.boolean,
    size: aSequenceOf(rules.nonNegative),
    scale: aRangeOf(rules.nonNegative),
    color: aSequenceOf(rules.color),
    alpha: aSequenceOf(rules.range(0, 1)),
    blend: rules.oneOf(...BLEND_MODES),
    space: rules.oneOf('world', 'local'),
    z: rules.finite,
  });
  const { shape = {} } = options;
  const shapeRules: Record<string, Rule> =
    'radius' in shape
      ? { radius: rules.nonNegative, innerRadius: rules.range(0, shape.radius as number) }
      : { width: rules.nonNegative, height: rules.nonNegative };
  checkOptions('defineParticles: the shape', shape, shapeRules);
}

const rangeOf = (range: ParticleRange): Float64Array =>
  Float64Array.from(typeof range === 'number' ? [range, range] : range);

/** The last value is repeated, so that there is always a next one to interpolate towards. */
function stopsOf(given: OverLifetime<number>): Float64Array {
  const values = [given].flat();
  return Float64Array.from([...values, values[values.length - 1]]);
}

function colorTableOf(given: OverLifetime<Color>): Uint32Array {
  const stops = stopsOf([given].flat().map((color) => parseColor(color)));
  return new Uint32Array(COLOR_STEPS).map((_, step) => {
    const along = (step / (COLOR_STEPS - 1)) * (stops.length - 2);
    const [from, to] = stops.subarray(Math.floor(along));
    const mix = (shift: number): number =>
      Math.round(lerp((from >>> shift) & 255, (to >>> shift) & 255, along % 1)) << shift;
    return mix(24) | mix(16) | mix(8) | mix(0);
  });
}

/** The names and the order of these members are part of a style's key, and so of the world's hash. */
function resolveOptions(options: ParticleOptions) {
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
    sizes: options.size === undefined ? undefined : stopsOf(options.size),
    alphas: stopsOf(options.alpha ?? 1),
    shades: colorTableOf(options.color ?? 0xffffff),
    blend: options.blend && BLEND_MODES.indexOf(options.blend),
    isLocal: options.space === 'local',
  };
}

/** @internal */
export type ParticleSettings = Readonly<ReturnType<typeof resolveOptions>>;

/** How some particles start, move and look. Two styles with equal options have the same key. */
export class ParticleStyle extends Asset {
  /** @internal */
  readonly settings: ParticleSettings;
  /** @internal */
  readonly blendMode: BlendMode | undefined;

  /** @internal */
  constructor(options: ParticleOptions) {
    const settings = resolveOptions(options);
    super(JSON.stringify(settings, (_, value) => (ArrayBuffer.isView(value) ? String(value) : value)));
    this.settings = settings;
    this.blendMode = options.blend;
  }
}

export const aStyle: Rule = {
  expects: 'what defineParticles returned',
  accepts: (value) => value instanceof ParticleStyle,
};

/** Describes particles once, for any number of emitters and bursts. It needs no world, and no assets. */
export function defineParticles(options: ParticleOptions = {}): ParticleStyle {
  checkStyle(options);
  return new ParticleStyle(options);
}
