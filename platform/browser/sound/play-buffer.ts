import type { PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { Howl, Howler } from './howler.js';
import { type HowlerGainNode, WebAudioPlayback } from './web-audio-playback.js';

/**
 * Creates a Howl without a file. To decode bytes itself, howler would fetch a `blob:` URL, which a page's Content
 * Security Policy may forbid.
 */
export function createBufferHowl({ Howl: NewHowl }: Howler, volume: number): Howl<HowlerGainNode> {
  return Object.assign(new NewHowl<HowlerGainNode>({ src: ['none'], volume, preload: false }), { _state: 'loaded' });
}

/**
 * Makes howler start a decoded sound, then takes control of its nodes. Returns undefined if nothing is left to play.
 */
export function playBuffer(
  howl: Howl<HowlerGainNode>,
  buffer: AudioBuffer,
  request: Readonly<PlayRequest>,
  onEnd?: (playback: WebAudioPlayback) => void,
): WebAudioPlayback | undefined {
  const end = Math.min(request.end, buffer.duration);
  // Decoders disagree slightly on a file's length, so the world's position may be past the end of this buffer.
  const position = request.position < end || request.repeats === 0 ? request.position : request.start;
  if (!(end - position > 1e-6)) return undefined;
  // howler plays a region only as a named sprite, so one name is reused for every request.
  howl._sprite.current = [1000 * position, 1000 * (end - position), request.repeats > 0];
  howl._refreshBuffer = (voice) => {
    Object.getPrototypeOf(howl)._refreshBuffer.call(howl, voice);
    voice._node.bufferSource.buffer = buffer;
  };
  const id = howl.play('current');
  Reflect.deleteProperty(howl, '_refreshBuffer');
  howl._clearTimer(id);
  const node = howl._sounds.find(({ _id }) => _id === id)?._node as HowlerGainNode;
  const playback: WebAudioPlayback = new WebAudioPlayback(node, { ...request, position, end }, () => {
    howl.stop(id);
    onEnd?.(playback);
  });
  return playback;
}
