import { describe, listKnown } from '../describe.js';
import type { Texture } from '../drawing/texture.js';
import { aBoolean, aboveZero, aList, aString, check, checkOptions, type Rule, zeroOrMore } from '../rules.js';

/** A frame of an atlas, by its index or its name. */
export type FrameName = number | string;

/** Name its frames in one way: by `frames`, by `from` and `to`, or by `prefix`. With none of these it has them all. */
export interface AnimationOptions {
  readonly frames?: readonly FrameName[];
  /** Both ends count. It runs backwards if `to` comes first. */
  readonly from?: FrameName;
  readonly to?: FrameName;
  /** The frames whose names begin with this, with "run2" before "run10". */
  readonly prefix?: string;
  /** Frames a second. The atlas's own unless set. */
  readonly rate?: number;
  /** In place of a rate: the seconds for which each frame is shown. */
  readonly durations?: readonly number[];
  /** 2 plays it twice as fast. */
  readonly speed?: number;
  /** True unless it has a `next`. One that does not loop rests on its last frame. */
  readonly loop?: boolean;
  /** Plays to its last frame and then back to its first. */
  readonly yoyo?: boolean;
  /** The animation that follows it. */
  readonly next?: string;
}

/** A named animation, with its ping-pong and speed worked in. */
export interface AtlasAnimation {
  readonly name: string;
  /** Indices into the atlas's frames. */
  readonly frames: readonly number[];
  /** In seconds, for each of those. */
  readonly durations: readonly number[];
  /** Their sum. */
  readonly duration: number;
  /** What follows: its own name if it loops, and undefined if it rests. */
  readonly next: string | undefined;
}

/** What a reel needs of its atlas. */
export interface FrameSource {
  readonly frames: readonly Texture[];
  readonly frameNames: readonly (string | undefined)[];
  readonly rate: number;
  indexOf(frame: FrameName, caller: string): number;
}

const aFrameName: Rule = {
  expects: "a frame's index or name",
  accepts: (value) => typeof value === 'string' || typeof value === 'number',
};

export const ANIMATION_RULES: Readonly<Record<keyof AnimationOptions, Rule>> = {
  frames: aList,
  from: aFrameName,
  to: aFrameName,
  prefix: aString,
  rate: aboveZero,
  durations: aList,
  speed: aboveZero,
  loop: aBoolean,
  yoyo: aBoolean,
  next: aString,
};

/** Digits are compared as numbers. `Intl.Collator` would do so too, but not alike on every host. */
function inNaturalOrder(one: string, other: string): number {
  const [first, second] = [one, other].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(16, '0')));
  return first < second ? -1 : first > second ? 1 : 0;
}

function listFrames(caller: string, atlas: FrameSource, { frames, from, to, prefix }: AnimationOptions): number[] {
  if ([frames, from ?? to, prefix].filter((way) => way !== undefined).length > 1)
    throw new TypeError(`${caller} names its frames in two ways. Give "frames", or "from" and "to", or "prefix"`);
  if (frames?.length === 0) throw new RangeError(`${caller} has no frames`);
  if (frames) return frames.map((frame) => atlas.indexOf(frame, caller));
  if (prefix !== undefined) {
    const names = atlas.frameNames.filter((name) => name !== undefined);
    const found = names.filter((name) => name.startsWith(prefix)).sort(inNaturalOrder);
    if (found.length > 0) return found.map((name) => atlas.indexOf(name, caller));
    throw new RangeError(`${caller}: no frame's name begins with ${describe(prefix)}. ${listKnown('frames', names)}`);
  }
  const [first, last] = [from ?? 0, to ?? atlas.frames.length - 1].map((frame) => atlas.indexOf(frame, caller));
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, step) => first + step * Math.sign(last - first));
}

/** An animation in the form that is played. */
export class AnimationClip implements AtlasAnimation {
  readonly name: string;
  readonly frames: readonly number[];
  readonly durations: readonly number[];
  readonly duration: number;
  readonly next: string | undefined;
  readonly atlas: FrameSource;
  readonly textures: readonly Texture[];
  /** These two are set by `linkReels`. */
  nextClip: AnimationClip | undefined;
  /** The seconds after which it comes round again, by a loop or by a ring of `next`. Infinity if it never does. */
  cycleDuration = Infinity;

  constructor(caller: string, atlas: FrameSource, name: string, options: AnimationOptions) {
    checkOptions(caller, options, ANIMATION_RULES);
    const { rate = atlas.rate, speed = 1, next, loop = next === undefined, yoyo } = options;
    const frames = listFrames(caller, atlas, options);
    const { durations = frames.map(() => 1 / rate) } = options;
    if (loop && next !== undefined) throw new TypeError(`${caller} cannot both loop and have a "next"`);
    if (options.rate && options.durations) throw new TypeError(`${caller} cannot have both a "rate" and "durations"`);
    if (durations.length !== frames.length)
      throw new RangeError(`${caller} has ${frames.length} frames but ${durations.length} durations`);
    for (const [index, seconds] of durations.entries()) check(`${caller}: durations[${index}]`, seconds, zeroOrMore);

    // A loop's way back stops short of the first frame, which the next lap begins with.
    const played = <Item>(list: readonly Item[]): Item[] =>
      yoyo ? [...list, ...list.slice(loop ? 1 : 0, -1).reverse()] : [...list];
    this.name = name;
    this.frames = played(frames);
    this.durations = played(durations).map((seconds) => seconds / speed);
    this.duration = this.durations.reduce((sum, seconds) => sum + seconds, 0);
    this.next = loop ? name : next;
    this.atlas = atlas;
    this.textures = this.frames.map((frame) => atlas.frames[frame]);
  }
}

export function linkClips(title: string, reels: ReadonlyMap<string, AnimationClip>): void {
  for (const reel of reels.values()) {
    reel.nextClip = reel.next === undefined ? undefined : reels.get(reel.next);
    if (reel.nextClip || reel.next === undefined) continue;
    const known = listKnown('animations', [...reels.keys()].filter(Boolean));
    throw new RangeError(
      `${title}: "${reel.name}" is followed by "${reel.next}", but there is no such animation. ${known}`,
    );
  }
  // Each is walked once. A walk that comes back to its own path has found a ring.
  const walked = new Set<AnimationClip>();
  for (const start of reels.values()) {
    const path: AnimationClip[] = [];
    let reel: AnimationClip | undefined = start;
    for (; reel && !walked.has(reel); reel = reel.nextClip) {
      walked.add(reel);
      path.push(reel);
    }
    const ring = reel && path.includes(reel) ? path.slice(path.indexOf(reel)) : [];
    const seconds = ring.reduce((sum, { duration }) => sum + duration, 0);
    for (const member of ring) member.cycleDuration = seconds;
  }
}
