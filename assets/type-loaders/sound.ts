import type { SoundAssetOptions } from '../../engine/assets/sound-options.js';
import { describe } from '../../engine/describe.js';
import { Sound } from '../../engine/sound.js';
import { readSpriteMap } from '../formats/sound/sprite-map.js';
import type { Job } from '../loading/job.js';
import { alternativesOf, readSpriteMapFile, spriteMapCandidates } from './sounds/alternatives.js';
import { loadAudioClip } from './sounds/load-audio-clip.js';

function checkSprites({ sprites = {} }: SoundAssetOptions, soundDuration: number): void {
  for (const [name, { start, duration }] of Object.entries(sprites)) {
    if (start < soundDuration || duration === 0) continue;
    throw new RangeError(
      `the sprite ${describe(name)} starts at ${start} s, but the sound ends at ${Number(soundDuration.toFixed(3))} s. Are its times in the right unit?`,
    );
  }
}

/** Creates a sound from one file, from the first usable file of several, or from an audio sprite map. */
export async function makeSound(job: Job): Promise<Sound> {
  const json = await readSpriteMapFile(job);
  const isSpriteMap = json !== undefined;
  const keys = isSpriteMap
    ? spriteMapCandidates(job, readSpriteMap(json).sources)
    : alternativesOf(job.key, job.options.extensions);
  const { duration, clip } = await loadAudioClip(job, keys);
  const map = isSpriteMap ? readSpriteMap(json, duration) : undefined;
  const { limit = map?.limit, sprites } = job.options;
  const options = { ...job.options, limit, sprites: { ...map?.sprites, ...sprites } };
  checkSprites(options, duration);
  return new Sound(job.key, { start: 0, duration }, options, clip);
}
