import type { SoundOptions } from '../../engine/assets/sound-options.js';
import { describe } from '../../engine/describe.js';
import { Sound } from '../../engine/sound.js';
import { readSpriteMap } from '../formats/sound/sprite-map.js';
import type { Job } from '../loading/job.js';
import { alternativesOf, readSpriteMapFile, spriteMapCandidates } from './sounds/alternatives.js';
import { loadAudioClip } from './sounds/load-audio-clip.js';

function checkSprites({ sprites = {} }: SoundOptions, length: number): void {
  for (const [name, { start, duration }] of Object.entries(sprites)) {
    if (start < length || duration === 0) continue;
    throw new RangeError(
      `the sprite ${describe(name)} starts at ${start} s, but the sound ends at ${Number(length.toFixed(3))} s. Are its times in the right unit?`,
    );
  }
}

/** Makes a sound from a sound file, from the first of several that will do, or from a map of sprites that names them. */
export async function makeSound(job: Job): Promise<Sound> {
  const json = await readSpriteMapFile(job);
  const isMap = json !== undefined;
  const keys = isMap
    ? spriteMapCandidates(job, readSpriteMap(json).sources)
    : alternativesOf(job.key, job.options.extensions);
  const { duration, recording } = await loadAudioClip(job, keys);
  const map = isMap ? readSpriteMap(json, duration) : undefined;
  const { limit = map?.limit, sprites } = job.options;
  const options = { ...job.options, limit, sprites: { ...map?.sprites, ...sprites } };
  checkSprites(options, duration);
  return new Sound(job.key, { start: 0, duration }, options, recording);
}
