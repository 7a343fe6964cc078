import { describe, listKnown } from '../describe.js';
import type { Texture } from '../drawing/texture.js';
import { aBoolean, aboveZero, aList, aString, check, checkOptions, type Rule, zeroOrMore } from '../rules.js';

/** Identifies a frame of an atlas, by its index or its name. */
export type FrameName = number | string;

/**
 * Defines an animation. Select its frames in one way only: by `frames`, by `from` and `to`, or by `prefix`. By default
 * it plays all the frames of the atlas.
 */
export interface AnimationOptions {
  readonly frames?: readonly FrameName[];
  /** An inclusive range. The animation plays backwards if `to` comes before `from`. */
  readonly from?: FrameName;
  readonly to?: FrameName;
  /** Selects the frames whose names start with this, in natural order: "run2" comes before "run10". */
  readonly prefix?: string;
  /** Frames per second. Defaults to the atlas's rate. */
  readonly rate?: number;
  /** The duration of each frame in seconds. Use it instead of `rate`. */
  readonly durations?: readonly number[];
  /** A speed multiplier: 2 plays the animation twice as fast. */
  readonly speed?: number;
  /** Defaults to true unless `next` is set. An animation that does not loop stops on its last frame. */
  readonly loop?: boolean;
  /** Ping-pong: plays to the last frame and then back to the first. */
  readonly yoyo?: boolean;
  /** The name of the animation to play when this one ends. */
  readonly next?: string;
}

/** A named animation of an atlas, with `yoyo` and `speed` already applied. */
export interface AtlasAnimation {
  readonly name: string;
  /** Indices into the atlas's frames. */
  readonly frames: readonly number[];
  /** The duration of each of those frames, in seconds. */
  readonly durations: readonly number[];
  /** The total duration, in seconds. */
  readonly duration: number;
  /** The animation that plays next: this one's own name if it loops, and undefined if it stops. */
  readonly next: string | undefined;
}

/** What a clip needs from its atlas. */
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

/** Compares runs of digits as numbers. `Intl.Collator` can too, but its results differ between hosts. */
function compareNatural(one: string, other: string): number {
  const [first, second] = [one, other].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(16, '0')));
  return first < second ? -1 : first > second ? 1 : 0;
}

function listFrames(caller: string, atlas: FrameSource, { frames, from, to, prefix }: AnimationOptions): number[] {
  if ([frames, from ?? to, prefix].filter((selector) => selector !== undefined).length > 1)
    throw new TypeError(`${caller} selects its frames in two ways. Give "frames", or "from" and "to", or "prefix"`);
  if (frames?.length === 0) throw new RangeError(`${caller} has no frames`);
  if (frames) return frames.map((frame) => atlas.indexOf(frame, caller));
  if (prefix !== undefined) {
    const names = atlas.frameNames.filter((name) => name !== undefined);
    const found = names.filter((name) => name.startsWith(prefix)).sort(compareNatural);
    if (found.length > 0) return found.map((name) => atlas.indexOf(name, caller));
    throw new RangeError(`${caller}: no frame's name begins with ${describe(prefix)}. ${listKnown('frames', names)}`);
  }
  const [first, last] = [from ?? 0, to ?? atlas.frames.length - 1].map((frame) => atlas.indexOf(frame, caller));
  return Array.from({ length: Math.abs(last - first) + 1 }, (_, step) => first + step * Math.sign(last - first));
}

/** An animation with its frames resolved to textures, ready for playback. */
export class AnimationClip implements AtlasAnimation {
  readonly name: string;
  readonly frames: readonly number[];
  readonly durations: readonly number[];
  readonly duration: number;
  readonly next: string | undefined;
  readonly atlas: FrameSource;
  readonly textures: readonly Texture[];
  /** `nextClip` and `cycleDuration` are set by `linkClips`. */
  nextClip: AnimationClip | undefined;
  /** Seconds until the clip starts again, through its own loop or a cycle of `next`. Infinity if it never does. */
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

    // In a loop, the way back omits the first frame, because the next iteration starts with it.
    const withYoyo = <Item>(list: readonly Item[]): Item[] =>
      yoyo ? [...list, ...list.slice(loop ? 1 : 0, -1).reverse()] : [...list];
    this.name = name;
    this.frames = withYoyo(frames);
    this.durations = withYoyo(durations).map((seconds) => seconds / speed);
    this.duration = this.durations.reduce((sum, seconds) => sum + seconds, 0);
    this.next = loop ? name : next;
    this.atlas = atlas;
    this.textures = this.frames.map((frame) => atlas.frames[frame]);
  }
}

/** Resolves each clip's `next`, and measures the cycles that those links form. */
export function linkClips(title: string, clips: ReadonlyMap<string, AnimationClip>): void {
  for (const clip of clips.values()) {
    clip.nextClip = clip.next === undefined ? undefined : clips.get(clip.next);
    if (clip.nextClip || clip.next === undefined) continue;
    const known = listKnown('animations', [...clips.keys()].filter(Boolean));
    throw new RangeError(
      `${title}: "${clip.name}" is followed by "${clip.next}", but there is no such animation. ${known}`,
    );
  }
  // Each clip is visited once. A walk that returns to its own path has found a cycle.
  const visited = new Set<AnimationClip>();
  for (const start of clips.values()) {
    const path: AnimationClip[] = [];
    let clip: AnimationClip | undefined = start;
    for (; clip && !visited.has(clip); clip = clip.nextClip) {
      visited.add(clip);
      path.push(clip);
    }
    const cycle = clip && path.includes(clip) ? path.slice(path.indexOf(clip)) : [];
    const seconds = cycle.reduce((sum, { duration }) => sum + duration, 0);
    for (const member of cycle) member.cycleDuration = seconds;
  }
}
