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

/** Frames a second, unless an atlas says otherwise. */
export const DEFAULT_FRAME_RATE = 12;

/** @internal */
export interface AtlasParts {
  readonly pages: readonly Texture[];
  readonly frames: readonly Texture[];
  readonly frameNames: readonly (string | undefined)[];
  readonly rate: number;
  readonly animations: Iterable<readonly [string, AnimationOptions]>;
  /** The seconds for each frame when all are played, in place of the rate. */
  readonly durations?: readonly number[];
  readonly slices?: ReadonlyMap<string, readonly SliceKey[]>;
}

/** Frames on one or more pages, and the animations that are made of them. */
export class Atlas extends Asset {
  /** The whole images. */
  readonly pages: readonly Texture[];
  readonly frames: readonly Texture[];
  /** By index, for the frames that have one. */
  readonly frameNames: readonly (string | undefined)[];
  /** Frames a second, for an animation that does not say. */
  readonly rate: number;
  readonly animations: ReadonlyMap<string, AtlasAnimation>;
  /** Named parts of frames, each with its keys in order. */
  readonly slices: ReadonlyMap<string, readonly SliceKey[]>;
  /** @internal */
  readonly durations: readonly number[] | undefined;
  readonly #cutSlices = new Map<string, AtlasSlice>();
  readonly #indexByName = new Map<string, number>();
  /** With one more, named '', that has all the frames. */
  readonly #reels = new Map<string, AnimationClip>();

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
    let played = 0;
    for (const [name, options] of parts.animations) {
      if (name === '') throw new TypeError(`${this.#title}: an animation's name may not be empty`);
      const clip = new AnimationClip(`${this.#title}: the animation ${describe(name)}`, this, name, options);
      this.#reels.set(name, clip);
      played += clip.frames.length;
      if (played > MAX_FRAMES)
        throw new RangeError(`${this.#title}: its animations play more frames than the limit of ${MAX_FRAMES}`);
    }
    this.animations = new Map(this.#reels);
    this.#reels.set('', new AnimationClip(this.#title, this, '', { durations: this.durations }));
    linkClips(this.#title, this.#reels);
  }

  /** A frame's texture, for a `Sprite`. */
  frame(frame: FrameName): Texture {
    return this.frames[this.indexOf(frame, this.#title)];
  }

  /** A slice as it is on a frame, which is the first that has it unless given. */
  slice(name: string, frame?: FrameName): AtlasSlice {
    const keys = this.slices.get(name);
    if (!keys)
      throw new RangeError(`${this.#title} has no slice ${describe(name)}. ${listKnown('slices', this.slices.keys())}`);
    const index = this.indexOf(frame ?? keys[0]?.frame ?? 0, this.#title);
    const key = keys.filter((own) => own.frame <= index).at(-1);
    if (!key) throw new RangeError(`${this.#title}: the slice ${describe(name)} is not yet there on frame ${index}`);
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
    const clip = this.#reels.get(name);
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
