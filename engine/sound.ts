import { Asset } from './asset.js';
import type { SoundOptions } from './assets/sound-options.js';
import { describe, listKnown } from './describe.js';
import type { AudioClip } from './mixing/audio-clip.js';

/** A named part of a sound file, in seconds. */
export interface SoundSprite {
  readonly start: number;
  readonly duration: number;
  /** Whether `playSound` loops it unless told not to. */
  readonly loop?: boolean;
}

/** Which voice gives way when a sound is at its limit: none, the oldest, the least far along, or the furthest. */
export type Interrupt = 'none' | 'any' | 'early' | 'late';

/** A loaded sound, or one sprite of it. Play it with `playSound`. */
export class Sound extends Asset {
  /** In seconds, as declared or as the file's header gives it, so every host agrees. */
  readonly duration: number;
  /** `Infinity` if it has none. */
  readonly limit: number;
  readonly interrupt: Interrupt;
  readonly bus: string;
  /** @internal Where it begins in its file. */
  readonly start: number;
  /** @internal */
  readonly loop: boolean;
  /** @internal What a page plays. No step may read it. */
  readonly clip: AudioClip | undefined;
  readonly #sprites = new Map<string, Sound>();

  /** @internal */
  constructor(key: string, part: SoundSprite, { sprites = {}, ...options }: SoundOptions = {}, clip?: AudioClip) {
    super(key);
    this.clip = clip;
    this.start = part.start;
    this.duration = part.duration;
    this.loop = part.loop ?? false;
    this.limit = options.limit ?? Infinity;
    this.interrupt = options.interrupt ?? 'none';
    this.bus = options.bus ?? (options.stream ? 'music' : 'effects');
    for (const [name, own] of Object.entries(sprites))
      this.#sprites.set(name, new Sound(`${key}#${name}`, own, options, clip));
  }

  get spriteNames(): string[] {
    return [...this.#sprites.keys()];
  }

  /** One of its sprites, as a sound of its own. */
  sprite(name: string): Sound {
    const found = this.#sprites.get(name);
    if (found) return found;
    const known = listKnown('sprites', this.#sprites.keys());
    throw new RangeError(`the sound ${describe(this.key)} has no sprite ${describe(name)}. ${known}`);
  }
}
