import { EXTENSIONS } from '../../../engine/assets/asset-types.js';

/** What this browser can do with sound. It is a fact about the host, so no system should act on it. */
export interface SoundSupport {
  /** HTML audio cannot pan, and its loops and sprites are less exact. */
  readonly output: 'webAudio' | 'htmlAudio' | 'none';
  /** The extensions of the files that it says it can play. */
  readonly formats: readonly string[];
}

/** What this browser plays sound through, and which formats it plays. */
export async function soundSupport(): Promise<SoundSupport> {
  if (typeof document === 'undefined') return { output: 'none', formats: [] };
  const output = await (await import('./howler-output.js')).openHowlerOutput();
  const formats = EXTENSIONS.sound.filter((format) => output.canPlay(format));
  return { output: formats.length === 0 ? 'none' : output.hasWebAudio ? 'webAudio' : 'htmlAudio', formats };
}
