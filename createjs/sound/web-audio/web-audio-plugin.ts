import { AbstractPlugin } from '../abstract-plugin.js';
import { findCapabilities } from '../formats.js';
import { onGesture } from '../howler-core.js';
import { settings } from '../settings.js';
import { WebAudioLoader } from './web-audio-loader.js';
import { WebAudioSoundInstance } from './web-audio-sound-instance.js';

/** A page that is opened from disk cannot read files by XHR, unless it is wrapped as an app. */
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
  /** Created on first use. A page may assign its own context before that. */
  static context: AudioContext | null = null;
  /** Has no effect, because the context uses the device's sample rate. */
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
    // Once a context has run, it is only ever suspended by the page, so a gesture must not resume it.
    onGesture(() => (context.state === 'interrupted' || context.currentTime === 0) && WebAudioPlugin._unlock());
  }

  static override isSupported(): boolean {
    if (!globalThis.AudioContext || !canReadFiles()) return false;
    WebAudioPlugin.context ??= new AudioContext();
    return true;
  }

  /** Call this from a tap or click handler to unlock audio. */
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
    // The browser often refuses, and the next gesture tries again.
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
