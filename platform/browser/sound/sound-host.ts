import type { SoundHost, SoundOutput } from '../../../assets/loading/sound-host.js';

/**
 * Imports the audio output on demand, so a page that loads no sound never fetches howler or the code that drives it.
 */
export function createSoundHost(): SoundHost {
  let output: SoundOutput | undefined;
  return async () => {
    const opened = output ?? (await (await import('./howler-output.js')).openHowlerOutput());
    output ??= opened;
    return output;
  };
}
