import { Asset } from '../asset.js';
import { describe, listKnown } from '../describe.js';
import type { Texture } from '../drawing/texture.js';
import type { Rule } from '../rules.js';
import {
  AnimationClip,
  type AnimationOptions,
  type AtlasAnimation,
  type FrameName,
  linkClips,
} from './animation-clip.js';
import { MAX_FRAMES } from './grid.js';
import { type AtlasSlice, cutSlice, type SliceKey } from './slices.js';

/** The default frame rate, in frames per second. */
export const DEFAULT_FRAME_RATE = 12;

/** @internal */
export interface AtlasParts {
  readonly pages: readonly Texture[];
  readonly frames: readonly Texture[];
  readonly frameNames: readonly (string | undefined)[];
  readonly rate: number;
  readonly animations: Iterable<readonly [string, AnimationOptions]>;
  /** Each frame's duration in seconds when the whole atlas is played. It overrides the rate. */
  readonly durations?: readonly number[];
  readonly slices?: ReadonlyMap<string, readonly SliceKey[]>;
}

/** A texture atlas (sprite sheet): frames cut from one or more images, and the animations that play them. */
export class Atlas extends Asset {
  /** The source images. */
  readonly pages: readonly Texture[];
  readonly frames: readonly Texture[];
  /** Each frame's name by index. It is undefined for an unnamed frame. */
  readonly frameNames: readonly (string | undefined)[];
  /** The default frame rate of its animations, in frames per second. */
  readonly rate: number;
  readonly animations: ReadonlyMap<string, AtlasAnimation>;
  /** Named regions of frames, such as hit boxes or nine-slices. Each has its keys in frame order. */
  readonly slices: ReadonlyMap<string, readonly SliceKey[]>;
  /** @internal */
  readonly durations: readonly number[] | undefined;
  readonly #cutSlices = new Map<string, AtlasSlice>();
  readonly #indexByName = new Map<string, number>();
  /** The animations, plus a clip named '' that plays every frame. */
  readonly #clips = new Map<string, AnimationClip>();

  /** @internal */
  constructor(key: string, parts: AtlasParts) {
    super(key);
    this.pages = parts.pages;
    this.frames = parts.frames;
    this.frameNames = parts.frameNames;
    this.rate = parts.rate;
    this.durations = parts.durations;
    this.slices = parts.slices ?? new Map();
    if (this.frames.length === 0) throw new RangeError(`${this.#title} has no frames`);
    for (const [index, name] of this.frameNames.entries()) {
      if (name === undefined) continue;
      if (this.#indexByName.has(name)) throw new Error(`${this.#title} has two frames named "${name}"`);
      this.#indexByName.set(name, index);
    }
    let frameCount = 0;
    for (const [name, options] of parts.animations) {
      if (name === '') throw new TypeError(`${this.#title}: an animation's name may not be empty`);
      const clip = new AnimationClip(`${this.#title}: the animation ${describe(name)}`, this, name, options);
      this.#clips.set(name, clip);
      frameCount += clip.frames.length;
      if (frameCount > MAX_FRAMES)
        throw new RangeError(`${this.#title}: its animations play more frames than the limit of ${MAX_FRAMES}`);
    }
    this.animations = new Map(this.#clips);
    this.#clips.set('', new AnimationClip(this.#title, this, '', { durations: this.durations }));
    linkClips(this.#title, this.#clips);
  }

  /** Returns a frame's texture, for a `Sprite`. Throws if there is no such index or name. */
  frame(frame: FrameName): Texture {
    return this.frames[this.indexOf(frame, this.#title)];
  }

  /** Returns a slice as it is on one frame, by default the first frame that has the slice. */
  slice(name: string, frame?: FrameName): AtlasSlice {
    const keys = this.slices.get(name);
    if (!keys)
      throw new RangeError(`${this.#title} has no slice ${describe(name)}. ${listKnown('slices', this.slices.keys())}`);
    const index = this.indexOf(frame ?? keys[0]?.frame ?? 0, this.#title);
    const key = keys.filter((sliceKey) => sliceKey.frame <= index).at(-1);
    if (!key) throw new RangeError(`${this.#title}: the slice ${describe(name)} starts after frame ${index}`);
    const id = `${this.key}#${name},${index}`;
    const slice = this.#cutSlices.get(id) ?? cutSlice(id, this.frames[index], key);
    this.#cutSlices.set(id, slice);
    return slice;
  }

  /** @internal */
  indexOf(frame: FrameName, caller: string): number {
    const index = typeof frame === 'string' ? this.#indexByName.get(frame) : frame;
    if (typeof index === 'number' && this.frames[index]) return index;
    const named = typeof frame === 'string' && this.#indexByName.size > 0;
    const known = named
      ? listKnown('frames', this.#indexByName.keys())
      : `Its frames are 0 to ${this.frames.length - 1}`;
    throw new RangeError(`${caller}: there is no frame ${describe(frame)}. ${known}`);
  }

  /** @internal */
  clip(name: string): AnimationClip {
    const clip = this.#clips.get(name);
    if (clip) return clip;
    throw new RangeError(
      `${this.#title} has no animation "${name}". ${listKnown('animations', this.animations.keys())}`,
    );
  }

  get #title(): string {
    return `atlas ${describe(this.key)}`;
  }
}

export const anAtlas: Rule = { expects: 'an atlas', accepts: (value) => value instanceof Atlas };
