import { Asset } from './asset.js';
import type { SoundAssetOptions } from './assets/sound-options.js';
import { describe, listKnown } from './describe.js';
import type { AudioClip } from './mixing/audio-clip.js';

/** An audio sprite: a named region of a sound file. Times are in seconds. */
export interface SoundSprite {
  readonly start: number;
  readonly duration: number;
  /** Whether `playSound` loops the sprite by default. */
  readonly loop?: boolean;
}

/**
 * Which voice is stopped when a sound is at its limit. `'none'` rejects the new voice, `'any'` stops the oldest,
 * `'early'` stops the one that has played least, and `'late'` stops the one that has played most.
 */
export type Interrupt = 'none' | 'any' | 'early' | 'late';

/** A loaded sound, or one sprite of it. Play it with `playSound`. */
export class Sound extends Asset {
  /**
   * The length in seconds. It is the declared length or the one in the file's header, so it is the same on every host.
   */
  readonly duration: number;
  /** The maximum number of voices that can play this sound at once. `Infinity` if there is no limit. */
  readonly limit: number;
  readonly interrupt: Interrupt;
  readonly bus: string;
  /** @internal The start time within the file, in seconds. */
  readonly start: number;
  /** @internal */
  readonly loop: boolean;
  /** @internal The audio that a browser plays. It differs between hosts, so no step may read it. */
  readonly clip: AudioClip | undefined;
  readonly #sprites = new Map<string, Sound>();

  /** @internal */
  constructor(
    key: string,
    region: SoundSprite,
    { sprites = {}, ...options }: SoundAssetOptions = {},
    clip?: AudioClip,
  ) {
    super(key);
    this.clip = clip;
    this.start = region.start;
    this.duration = region.duration;
    this.loop = region.loop ?? false;
    this.limit = options.limit ?? Infinity;
    this.interrupt = options.interrupt ?? 'none';
    this.bus = options.bus ?? (options.stream ? 'music' : 'effects');
    for (const [name, sprite] of Object.entries(sprites))
      this.#sprites.set(name, new Sound(`${key}#${name}`, sprite, options, clip));
  }

  get spriteNames(): string[] {
    return [...this.#sprites.keys()];
  }

  /** Returns one of the sound's sprites as a separate sound. Throws if there is no sprite of that name. */
  sprite(name: string): Sound {
    const found = this.#sprites.get(name);
    if (found) return found;
    const known = listKnown('sprites', this.#sprites.keys());
    throw new RangeError(`the sound ${describe(this.key)} has no sprite ${describe(name)}. ${known}`);
  }
}
