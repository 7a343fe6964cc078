import { Asset } from '../asset.js';
import { describe, listKnown } from '../describe.js';
import type { Texture } from '../drawing/texture.js';
import type { Rule } from '../rules.js';
import { type AnimationOptions, type AtlasAnimation, type FrameName, linkReels, Reel } from './reel.js';

/** Frames a second, unless an atlas says otherwise. */
export const USUAL_RATE = 12;

/** @internal */
export interface AtlasParts {
  readonly pages: readonly Texture[];
  readonly frames: readonly Texture[];
  readonly frameNames: readonly (string | undefined)[];
  readonly rate: number;
  readonly animations: Iterable<readonly [string, AnimationOptions]>;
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
  readonly #indexByName = new Map<string, number>();
  /** With one more, named '', that has all the frames. */
  readonly #reels = new Map<string, Reel>();

  /** @internal */
  constructor(key: string, parts: AtlasParts) {
    super(key);
    this.pages = parts.pages;
    this.frames = parts.frames;
    this.frameNames = parts.frameNames;
    this.rate = parts.rate;
    if (this.frames.length === 0) throw new RangeError(`${this.#title} has no frames`);
    for (const [index, name] of this.frameNames.entries()) {
      if (name === undefined) continue;
      if (this.#indexByName.has(name)) throw new Error(`${this.#title} has two frames named "${name}"`);
      this.#indexByName.set(name, index);
    }
    for (const [name, options] of parts.animations) {
      if (name === '') throw new TypeError(`${this.#title}: an animation's name may not be empty`);
      this.#reels.set(name, new Reel(`${this.#title}: the animation "${name}"`, this, name, options));
    }
    this.animations = new Map(this.#reels);
    this.#reels.set('', new Reel(this.#title, this, '', {}));
    linkReels(this.#title, this.#reels);
  }

  /** A frame's texture, for a `Sprite`. */
  frame(frame: FrameName): Texture {
    return this.frames[this.indexOf(frame, this.#title)];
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
  reel(name: string): Reel {
    const reel = this.#reels.get(name);
    if (reel) return reel;
    throw new RangeError(
      `${this.#title} has no animation "${name}". ${listKnown('animations', this.animations.keys())}`,
    );
  }

  get #title(): string {
    return `atlas ${describe(this.key)}`;
  }
}

export const anAtlas: Rule = { expects: 'an atlas', accepts: (value) => value instanceof Atlas };
