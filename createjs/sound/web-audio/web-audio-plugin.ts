import { AbstractPlugin } from '../abstract-plugin.js';
import { findCapabilities } from '../formats.js';
import { onGesture } from '../howler-core.js';
import { settings } from '../settings.js';
import { WebAudioLoader } from './web-audio-loader.js';
import { WebAudioSoundInstance } from './web-audio-sound-instance.js';

/** A page that is opened from a disk may not read files, unless it is wrapped as an app. */
function canReadFiles(): boolean {
  try {
    if (location.protocol !== 'file:') return true;
    const request = new XMLHttpRequest();
    request.open('GET', location.href, false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

/** Plays decoded sounds. All of them go through `gainNode` and then `dynamicsCompressorNode` to the speakers. */
export class WebAudioPlugin extends AbstractPlugin {
  /** Made when it is first needed. A page may put its own here before that. */
  static context: AudioContext | null = null;
  /** The context has whatever rate the device has. */
  static DEFAULT_SAMPLE_RATE = 44100;
  context = WebAudioPlugin.context as AudioContext;
  dynamicsCompressorNode = this.context.createDynamicsCompressor();
  gainNode = this.context.createGain();
  /** @internal */ override _capabilities = findCapabilities(true);
  /** @internal */ override _loaderClass = WebAudioLoader;
  /** @internal */ override _soundInstanceClass = WebAudioSoundInstance as AbstractPlugin['_soundInstanceClass'];

  constructor() {
    super();
    const { context, gainNode, dynamicsCompressorNode } = this;
    gainNode.connect(dynamicsCompressorNode);
    dynamicsCompressorNode.connect(context.destination);
    WebAudioLoader.context = WebAudioSoundInstance.context = context;
    WebAudioSoundInstance.destinationNode = gainNode;
    // Once it has run, a context is suspended only because the page wants it so.
    onGesture(() => (context.state === 'interrupted' || context.currentTime === 0) && WebAudioPlugin._unlock());
  }

  static override isSupported(): boolean {
    if (!globalThis.AudioContext || !canReadFiles()) return false;
    WebAudioPlugin.context ??= new AudioContext();
    return true;
  }

  /** Call it from a tap or a click, to unlock audio. */
  static playEmptySound(): void {
    const { context } = WebAudioPlugin;
    if (!context) return;
    const source = context.createBufferSource();
    source.buffer = context.createBuffer(1, 1, 22050);
    source.connect(context.destination);
    source.start();
  }

  /** @internal */
  static _unlock(): void {
    WebAudioPlugin.playEmptySound();
    // A refusal is usual, and the next gesture asks again.
    WebAudioPlugin.context?.resume().catch(() => {});
  }

  override toString(): string {
    return '[WebAudioPlugin]';
  }

  /** @internal */
  override _updateVolume(): void {
    this.gainNode.gain.value = settings.of._masterMute ? 0 : this._volume;
  }
}
