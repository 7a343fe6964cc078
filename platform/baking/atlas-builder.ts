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
import { type Playing, planTimeline } from './timeline-frames.js';

const MOST_FRAMES = 65536;

/** For `createAtlasBuilder`. */
export interface AtlasBuilderOptions {
  /** Stands for the atlas in errors and in `world.hash()`. */
  readonly name?: string;
  /** Enlarges everything: a sprite shows a frame this many times as large as its source. */
  readonly scale?: number;
  /** The pages' pixels to one CSS pixel. 2 is sharp on dense screens, and leaves sizes as they are. */
  readonly density?: number;
  /** Clear pixels between frames. 1 unless set. */
  readonly padding?: number;
  /** The longest side of a page. 2048 unless set. */
  readonly maxSize?: number;
  readonly powerOfTwo?: boolean;
  /** Frames a second, for timelines and for animations that do not say. 12 unless set. */
  readonly rate?: number;
  /** Images are baked, and frames drawn, with no smoothing. */
  readonly pixelArt?: boolean;
}

/** For an atlas builder's `addFrame` and `addFrames`. */
export interface BakeFrameOptions {
  /** Of several frames, each has this followed by its number, from 0. A timeline's whole animation has it as it is. */
  readonly name?: string;
  /** The part of the source to take, in its own pixels. All that it draws unless set. Its origin is the pivot. */
  readonly area?: Rectangle;
  /** Multiplies the builder's own. */
  readonly scale?: number;
  /** Called just before each frame is drawn, with the builder's own world, the source's entity there, and the frame's number. */
  setup?(world: World, entity: Entity, frame: number): void;
}

/** For an atlas builder's `addTimeline`. */
export interface BakeTimelineOptions extends BakeFrameOptions {
  /** What to play it on, if it moves children that it does not spawn itself. */
  readonly on?: FrameSource;
  /** Frames a second. The builder's own unless set. */
  readonly rate?: number;
  /** Goes before each label in its animation's name, for timelines whose labels would clash. */
  readonly prefix?: string;
  /** By label: how its animation plays, in place of what the timeline says. */
  readonly animations?: Readonly<Record<string, Playing>>;
}

const anArea: Rule = {
  expects: `${aRectangle.expects}, whose sides are above 0`,
  accepts: (area) => aRectangle.accepts(area) && Math.min((area as Rectangle).width, (area as Rectangle).height) > 0,
};
const FRAME_RULES = { name: aString, area: anArea, scale: aboveZero, setup: aFunction };

/** Puts a clip, and the clips and animations inside it, where they are at a time. None of their calls are made. */
function showMoment(world: InternalWorld, time: number): void {
  for (const player of listTimelines(world)) player.stop();
  while (world.tick < Math.round(time * world.stepRate)) world.step();
  for (const player of listTimelines(world)) player.seek(time * player.timeScale);
}

/** Collects frames and animations, and bakes them into an atlas. It needs no game, and can build any number of times. */
export class AtlasBuilder {
  /** @internal */
  readonly settings: BakeSettings;
  readonly #requests: FrameRequest[] = [];
  readonly #animations = new Map<string, AnimationOptions>();

  /** @internal */
  constructor(settings: BakeSettings) {
    this.settings = settings;
  }

  /** Returns the frame's index. */
  addFrame(source: FrameSource, options: BakeFrameOptions = {}): number {
    checkOptions('addFrame', options, FRAME_RULES);
    const [index] = this.#addRequests('addFrame', readSource('addFrame', source), 1, options);
    this.#requests[index] = { ...this.#requests[index], name: options.name };
    return index;
  }

  /** Bakes one source several times, for `setup` to change in between. Returns the frames' indices. */
  addFrames(source: FrameSource, count: number, options: BakeFrameOptions = {}): number[] {
    check('addFrames: the count', count, aWholeNumber(1));
    checkOptions('addFrames', options, FRAME_RULES);
    return this.#addRequests('addFrames', readSource('addFrames', source), count, options);
  }

  /** Bakes one lap of a timeline, with an animation for each label. Returns the frames' indices. */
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
    for (const [label, playing] of overrides)
      checkOptions(`addTimeline: "${label}"`, playing, { loop, next, yoyo, speed });
    this.#checkRoom('addTimeline', Math.round(timeline.duration * rate));
    const { times, animations } = planTimeline(timeline, rate, overrides);
    const named = [...animations].flatMap(([label, animation]) => {
      const own = label ? prefix + label : name;
      return own === undefined ? [] : [[this.#checkFree('addTimeline', own), animation] as const];
    });
    if (name !== undefined && named.filter(([own]) => own === name).length > 1)
      throw new Error(`addTimeline: the name "${name}" is one of its labels' too. Give it another`);

    const spawnHolder = readSource('addTimeline', options.on ?? []);
    const spawn: Spawn = (world) => {
      const holder = spawnHolder(world);
      playTimeline(world, holder, timeline, { repeat: 0, yoyo: false, reversed: false, timeScale: 1 });
      return holder;
    };
    const indices = this.#addRequests('addTimeline', spawn, times.length, options, times);
    for (const [own, { frames, next, ...rest }] of named) {
      const following = next !== undefined && timeline.labels.has(next) ? prefix + next : next;
      this.#animations.set(own, { ...rest, next: following, frames: frames.map((frame) => indices[frame]) });
    }
    return indices;
  }

  /** Its frames, and its `next`, may be added later. */
  addAnimation(name: string, options: AnimationOptions): void {
    check('addAnimation: the name', name, aString);
    checkOptions(`addAnimation: "${name}"`, options, ANIMATION_RULES);
    this.#animations.set(this.#checkFree('addAnimation', name), { ...options });
  }

  /** Bakes at once. In Node the frames have their sizes and pivots but no pixels, so a game runs the same there. */
  build(): Atlas {
    const baking = bake(this.#job);
    for (;;) {
      const turn = baking.next();
      if (turn.done) return turn.value;
    }
  }

  /** Bakes a little between one of the screen's frames and the next, so that a game keeps its frame rate meanwhile. */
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
    this.#checkRoom(caller, count);
    // A function of its own, so that the same source given twice is spawned afresh.
    const own: Spawn = (world) => spawn(world);
    return Array.from({ length: count }, (_, frame) => {
      const prepare = (world: InternalWorld, entity: Entity): void => {
        if (times) showMoment(world, times[frame]);
        setup?.(world, entity, frame);
      };
      return (
        this.#requests.push({
          name: name && `${name}${frame}`,
          spawn: own,
          prepare,
          area: area && { ...area },
          scale,
        }) - 1
      );
    });
  }

  #checkRoom(caller: string, count: number): void {
    const total = this.#requests.length + count;
    if (total > MOST_FRAMES)
      throw new RangeError(`${caller}: that would make ${total} frames, but the most is ${MOST_FRAMES}`);
  }

  #checkFree(caller: string, name: string): string {
    if (!this.#animations.has(name)) return name;
    throw new Error(`${caller}: there is an animation "${name}" already. Give another name, or a timeline a "prefix"`);
  }
}

/** Starts a builder, which draws shapes, text, images, subtrees and timelines into an atlas at run time. */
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
