import type { PlayRequest } from '../../../engine/mixing/audio-clip.js';
import type { Howl } from '../../../platform/browser/sound/howler.js';
import { createBufferHowl, playBuffer } from '../../../platform/browser/sound/play-buffer.js';
import type { HowlerGainNode, WebAudioPlayback } from '../../../platform/browser/sound/web-audio-playback.js';
import { AbstractSoundInstance } from '../abstract-sound-instance.js';
import { howler } from '../howler-core.js';

const { Howler } = howler;
let howl: Howl<HowlerGainNode> | undefined;

/** Pages read and replace decoded buffers, so those are stored outside howler, and one Howl plays any of them. */
function howlFor(destination: AudioNode): Howl<HowlerGainNode> {
  const { context } = destination;
  if (!howl || Howler.ctx !== context) {
    Object.assign(Howler, { ctx: context, masterGain: destination, usingWebAudio: true });
    howl = createBufferHowl(howler, 1);
  }
  return howl;
}

/** An instance under Web Audio. Its sound goes through `panNode` and `gainNode` to `destinationNode`. */
export class WebAudioSoundInstance extends AbstractSoundInstance {
  static context: AudioContext | null = null;
  static destinationNode: AudioNode | null = null;
  gainNode = (WebAudioSoundInstance.context as AudioContext).createGain();
  panNode = this.gainNode.context.createPanner();
  /** Replaced each time that the instance starts, resumes or seeks. */
  sourceNode: AudioBufferSourceNode | null = null;
  /** @internal */ declare _$playback?: WebAudioPlayback;
  /**
   * @internal The pan last applied to `panNode`. It is applied only on a change, since a page may position the node
   * itself.
   */
  _$appliedPan = NaN;

  constructor(...given: ConstructorParameters<typeof AbstractSoundInstance>) {
    super(...given);
    this.panNode.connect(this.gainNode);
    this._$updateLevels();
  }

  override toString(): string {
    return '[WebAudioSoundInstance]';
  }

  /** @internal */
  override _$now(): number {
    return 1000 * this.gainNode.context.currentTime;
  }

  /** @internal */
  override _$startPlayback(request: PlayRequest): WebAudioPlayback | undefined {
    // howler would queue the sound until the interruption, such as a phone call, is over.
    if (this.gainNode.context.state === 'interrupted') return void (request.repeats > 0 && this._$retrySoon());
    const buffer = this._playbackResource as AudioBuffer;
    const destination = WebAudioSoundInstance.destinationNode as AudioNode;
    const playback = playBuffer(howlFor(destination), buffer, request);
    if (!playback) return undefined;
    // A playback is always stereo, but a panner treats mono input differently.
    this.panNode.channelCount = Math.min(buffer.numberOfChannels, 2);
    playback.node.disconnect();
    playback.node.connect(this.panNode);
    this.gainNode.connect(destination);
    this.sourceNode = playback.node.bufferSource;
    return playback;
  }

  /** @internal */
  override _$stopPlayback(): void {
    // A fade-out cannot run while the audio clock is stopped, and would be heard when the clock resumed.
    if (this.gainNode.context.state !== 'running') this._$playback?.finish('interrupted');
    super._$stopPlayback();
    this.sourceNode = null;
  }

  /** @internal */
  override _$updateLevels(): void {
    this.gainNode.gain.value = this._muted ? 0 : this._volume;
    if (this._$appliedPan !== this._pan) this.panNode.setPosition(this._pan, 0, -0.5);
    this._$appliedPan = this._pan;
  }
}
