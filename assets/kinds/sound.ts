import { Sound } from '../../engine/sound.js';
import { readSoundHeader } from '../formats/sound-header.js';
import type { Job } from '../loading/job.js';

export async function makeSound(job: Job): Promise<Sound> {
  const { bytes } = await job.open();
  const { format, duration } = readSoundHeader(bytes, job.options.duration);
  const sound = new Sound(job.key, duration);
  await job.host.sounds?.add(sound, bytes, format);
  return sound;
}
