import { Sound } from '../../engine/sound.js';
import { placesOf } from '../addresses.js';
import { sniff } from '../formats/sniff.js';
import { readSoundHeader } from '../formats/sound/sound-header.js';
import { readSpriteMap } from '../formats/sound/sprite-map.js';
import type { Job } from '../loading/job.js';

/** Makes a sound from a sound file, or from a map of sprites that names one. */
export async function makeSound(job: Job): Promise<Sound> {
  const own = await job.open();
  const map = sniff(own.bytes) === 'json' ? readSpriteMap(await own.json()) : undefined;
  const { bytes } = map ? await job.open(map.sources.flatMap((name) => placesOf(job.key, name))) : own;
  const { format, duration } = readSoundHeader(bytes, job.options.duration);
  const sound = new Sound(job.key, { start: 0, duration }, { ...map, ...job.options });
  await job.host.sounds?.add(sound, bytes, format);
  return sound;
}
