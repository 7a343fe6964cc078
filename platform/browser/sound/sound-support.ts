import { EXTENSIONS } from '../../../engine/assets/asset-types.js';

/** The browser's audio capabilities. They differ between hosts, so a system that acts on them breaks determinism. */
export interface SoundSupport {
  /** HTML audio cannot pan, and its loops and sprites are less exact. */
  readonly output: 'webAudio' | 'htmlAudio' | 'none';
  /** The file extensions that the browser reports it can play. */
  readonly formats: readonly string[];
}

/** Finds out which audio API the browser uses, and which formats it can play. */
export async function soundSupport(): Promise<SoundSupport> {
  if (typeof document === 'undefined') return { output: 'none', formats: [] };
  const output = await (await import('./howler-output.js')).openHowlerOutput();
  const formats = EXTENSIONS.sound.filter((format) => output.canPlay(format));
  return { output: formats.length === 0 ? 'none' : output.hasWebAudio ? 'webAudio' : 'htmlAudio', formats };
}
