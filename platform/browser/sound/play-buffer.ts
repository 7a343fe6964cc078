import type { PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { Howl, Howler } from './howler.js';
import { type HowlerGainNode, WebAudioPlayback } from './web-audio-playback.js';

/** A Howl with no file. howler would have to fetch one from a `blob:` address, which a page's policy may forbid. */
export function createBufferHowl({ Howl: NewHowl }: Howler, volume: number): Howl<HowlerGainNode> {
  return Object.assign(new NewHowl<HowlerGainNode>({ src: ['none'], volume, preload: false }), { _state: 'loaded' });
}

/** Has howler start a cue from a decoded sound, and takes it over. Undefined if nothing of it is left. */
export function playBuffer(
  howl: Howl<HowlerGainNode>,
  buffer: AudioBuffer,
  cue: Readonly<PlayRequest>,
  onEnd?: (playback: WebAudioPlayback) => void,
): WebAudioPlayback | undefined {
  const end = Math.min(cue.end, buffer.duration);
  // Decoders differ a little on a file's length, so the world may be at a place that this one lacks.
  const position = cue.position < end || cue.repeats === 0 ? cue.position : cue.start;
  if (!(end - position > 1e-6)) return undefined;
  // howler plays only what has a name, so this one name is given to each cue in turn.
  howl._sprite.cue = [1000 * position, 1000 * (end - position), cue.repeats > 0];
  howl._refreshBuffer = (voice) => {
    Object.getPrototypeOf(howl)._refreshBuffer.call(howl, voice);
    voice._node.bufferSource.buffer = buffer;
  };
  const id = howl.play('cue');
  Reflect.deleteProperty(howl, '_refreshBuffer');
  howl._clearTimer(id);
  const node = howl._sounds.find(({ _id }) => _id === id)?._node as HowlerGainNode;
  const playback: WebAudioPlayback = new WebAudioPlayback(node, { ...cue, position, end }, () => {
    howl.stop(id);
    onEnd?.(playback);
  });
  return playback;
}
