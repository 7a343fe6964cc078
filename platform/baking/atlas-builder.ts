import { aTimeline, type Timeline } from '../../components/timeline/timeline.js';
import { ANIMATION_RULES, type AnimationOptions } from '../../engine/atlas/animation-clip.js';
import { type Atlas, DEFAULT_FRAME_RATE } from '../../engine/atlas/atlas.js';
import { aRectangle, MAX_IMAGE_SIZE } from '../../engine/drawing/texture.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import {
  aBoolean,
  aboveZero,
  aFunction,
  anObject,
  aString,
  aWholeNumber,
  check,
  checkOptions,
  type Rule,
} from '../../engine/rules.js';
import type { World } from '../../engine/world.js';
import { listTimelines, playTimeline } from '../../plugins/core/motion/timeline.js';
import { type BakeJob, type BakeSettings, bake } from './bake.js';
import type { FrameRequest } from './frame-request.js';
import { type FrameSource, readSource, type Spawn } from './frame-source.js';
import { type BuildInSlicesOptions, runInSlices } from './run-in-slices.js';
import { type BakePlaybackOptions, planTimeline } from './timeline-frames.js';

const MAX_FRAMES = 65536;

/** Options for `createAtlasBuilder`. */
export interface AtlasBuilderOptions {
  /** Identifies the atlas in error messages and in `world.hash()`. The default is `'baked'`. */
  readonly name?: string;
  /** Scales every frame: a sprite shows a frame this many times as large as its source. The default is 1. */
  readonly scale?: number;
  /**
   * Atlas pixels per CSS pixel. The default is 1. A density of 2 is sharp on high-DPI screens, and changes no sizes.
   */
  readonly density?: number;
  /** Transparent pixels between frames. The default is 1. */
  readonly padding?: number;
  /** The maximum width and height of a page, in pixels. The default is 2048. */
  readonly maxSize?: number;
  readonly powerOfTwo?: boolean;
  /** Frames per second, for timelines and for animations that have no rate of their own. The default is 12. */
  readonly rate?: number;
  /** Turns smoothing off, both when images are baked and when the frames are drawn. */
  readonly pixelArt?: boolean;
}

/** Options for an atlas builder's `addFrame` and `addFrames`. */
export interface BakeFrameOptions {
  /**
   * The frame's name. When there are several frames, each name ends with the frame's number, from 0. For a timeline,
   * this is also the name of the animation that plays the whole timeline.
   */
  readonly name?: string;
  /**
   * The part of the source to bake, in the source's local pixels. The default is everything that the source draws. The
   * source's origin becomes the frame's pivot.
   */
  readonly area?: Rectangle;
  /** Multiplies the builder's `scale`. */
  readonly scale?: number;
  /**
   * Called just before each frame is drawn, with the builder's private world, the source's entity in that world, and
   * the frame's number.
   */
  setup?(world: World, entity: Entity, frame: number): void;
}

/** Options for an atlas builder's `addTimeline`. */
export interface BakeTimelineOptions extends BakeFrameOptions {
  /** The source to play the timeline on. It is needed if the timeline animates children that it does not spawn. */
  readonly on?: FrameSource;
  /** Frames per second. The default is the builder's `rate`. */
  readonly rate?: number;
  /** A prefix for the name of each label's animation. Use it when several timelines have the same labels. */
  readonly prefix?: string;
  /** Playback options by label. They override the playback that the timeline defines for that label. */
  readonly animations?: Readonly<Record<string, BakePlaybackOptions>>;
}

const anArea: Rule = {
  expects: `${aRectangle.expects}, whose sides are above 0`,
  accepts: (area) => aRectangle.accepts(area) && Math.min((area as Rectangle).width, (area as Rectangle).height) > 0,
};
const FRAME_RULES = { name: aString, area: anArea, scale: aboveZero, setup: aFunction };

/** Moves a timeline, and the timelines and animations inside it, to a time in seconds. No timeline callback runs. */
function seekWorld(world: InternalWorld, time: number): void {
  for (const player of listTimelines(world)) player.stop();
  while (world.tick < Math.round(time * world.stepRate)) world.step();
  for (const player of listTimelines(world)) player.seek(time * player.timeScale);
}

/** Collects frames and animations, and bakes them into a texture atlas. It needs no game, and can build many times. */
export class AtlasBuilder {
  /** @internal */
  readonly settings: BakeSettings;
  readonly #requests: FrameRequest[] = [];
  readonly #animations = new Map<string, AnimationOptions>();

  /** @internal */
  constructor(settings: BakeSettings) {
    this.settings = settings;
  }

  /** Adds one frame, and returns its index. */
  addFrame(source: FrameSource, options: BakeFrameOptions = {}): number {
    checkOptions('addFrame', options, FRAME_RULES);
    const [index] = this.#addRequests('addFrame', readSource('addFrame', source), 1, options);
    this.#requests[index] = { ...this.#requests[index], name: options.name };
    return index;
  }

  /** Adds `count` frames of one source, which `setup` can change before each frame. Returns the frames' indices. */
  addFrames(source: FrameSource, count: number, options: BakeFrameOptions = {}): number[] {
    check('addFrames: the count', count, aWholeNumber(1));
    checkOptions('addFrames', options, FRAME_RULES);
    return this.#addRequests('addFrames', readSource('addFrames', source), count, options);
  }

  /** Adds the frames of one iteration of a timeline, and an animation for each label. Returns the frames' indices. */
  addTimeline(timeline: Timeline, options: BakeTimelineOptions = {}): number[] {
    check('addTimeline: the timeline', timeline, aTimeline);
    const on: Rule = { expects: 'a source', accepts: () => true };
    checkOptions('addTimeline', options, {
      ...FRAME_RULES,
      on,
      rate: aboveZero,
      prefix: aString,
      animations: anObject,
    });
    const { name, rate = this.settings.rate, prefix = '' } = options;
    const overrides = new Map(Object.entries(options.animations ?? {}));
    const { loop, next, yoyo, speed } = ANIMATION_RULES;
    for (const [label, playback] of overrides)
      checkOptions(`addTimeline: "${label}"`, playback, { loop, next, yoyo, speed });
    this.#checkCapacity('addTimeline', Math.round(timeline.duration * rate));
    const { times, animations } = planTimeline(timeline, rate, overrides);
    const named = [...animations].flatMap(([label, animation]) => {
      const animationName = label ? prefix + label : name;
      return animationName === undefined
        ? []
        : [[this.#checkNameUnused('addTimeline', animationName), animation] as const];
    });
    if (name !== undefined && named.filter(([animationName]) => animationName === name).length > 1)
      throw new Error(`addTimeline: the name "${name}" is also a label of the timeline. Choose another name`);

    const spawnTarget = readSource('addTimeline', options.on ?? []);
    const spawn: Spawn = (world) => {
      const target = spawnTarget(world);
      playTimeline(world, target, timeline, { repeat: 0, yoyo: false, reversed: false, timeScale: 1 });
      return target;
    };
    const indices = this.#addRequests('addTimeline', spawn, times.length, options, times);
    for (const [animationName, { frames, next, ...rest }] of named) {
      const nextName = next !== undefined && timeline.labels.has(next) ? prefix + next : next;
      this.#animations.set(animationName, { ...rest, next: nextName, frames: frames.map((frame) => indices[frame]) });
    }
    return indices;
  }

  /** Adds a named animation. Its frames and its `next` animation may be added later. */
  addAnimation(name: string, options: AnimationOptions): void {
    check('addAnimation: the name', name, aString);
    checkOptions(`addAnimation: "${name}"`, options, ANIMATION_RULES);
    this.#animations.set(this.#checkNameUnused('addAnimation', name), { ...options });
  }

  /**
   * Bakes the atlas synchronously. In Node the frames have their sizes and pivots but no pixels, so a game runs the
   * same there.
   */
  build(): Atlas {
    const task = bake(this.#job);
    for (;;) {
      const result = task.next();
      if (result.done) return result.value;
    }
  }

  /** Bakes the atlas in short time slices between display frames, so that a running game keeps its frame rate. */
  buildInSlices(options: BuildInSlicesOptions = {}): Promise<Atlas> {
    return runInSlices(bake(this.#job), options);
  }

  get #job(): BakeJob {
    return { settings: this.settings, requests: [...this.#requests], animations: [...this.#animations] };
  }

  #addRequests(
    caller: string,
    spawn: Spawn,
    count: number,
    options: BakeFrameOptions,
    times?: readonly number[],
  ): number[] {
    const { name, area, scale = 1, setup } = options;
    this.#checkCapacity(caller, count);
    // A new function for each call, so that a source that is added twice is also spawned twice.
    const uniqueSpawn: Spawn = (world) => spawn(world);
    return Array.from({ length: count }, (_, frame) => {
      const prepare = (world: InternalWorld, entity: Entity): void => {
        if (times) seekWorld(world, times[frame]);
        setup?.(world, entity, frame);
      };
      return (
        this.#requests.push({
          name: name && `${name}${frame}`,
          spawn: uniqueSpawn,
          prepare,
          area: area && { ...area },
          scale,
        }) - 1
      );
    });
  }

  #checkCapacity(caller: string, count: number): void {
    const total = this.#requests.length + count;
    if (total > MAX_FRAMES)
      throw new RangeError(`${caller}: the atlas would have ${total} frames, but the maximum is ${MAX_FRAMES}`);
  }

  #checkNameUnused(caller: string, name: string): string {
    if (!this.#animations.has(name)) return name;
    throw new Error(
      `${caller}: an animation named "${name}" already exists. Choose another name, or add the timeline with a "prefix"`,
    );
  }
}

/**
 * Creates a builder that draws shapes, text, images, entity subtrees and timelines into a texture atlas at run time.
 */
export function createAtlasBuilder(options: AtlasBuilderOptions = {}): AtlasBuilder {
  checkOptions('createAtlasBuilder', options, {
    name: aString,
    scale: aboveZero,
    density: aboveZero,
    padding: aWholeNumber(0, 256),
    maxSize: aWholeNumber(1, MAX_IMAGE_SIZE),
    powerOfTwo: aBoolean,
    rate: aboveZero,
    pixelArt: aBoolean,
  });
  const { name = 'baked', scale = 1, density = 1, padding = 1, maxSize = 2048, powerOfTwo = false } = options;
  const { rate = DEFAULT_FRAME_RATE, pixelArt } = options;
  return new AtlasBuilder({ name, scale, density, padding, maxSize, powerOfTwo, rate, pixelArt });
}
