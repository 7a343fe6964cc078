import type { UnlockListener } from '../../../platform/browser/sound/audio-unlocker.js';
import { HtmlAudioClip } from '../../../platform/browser/sound/html-audio-clip.js';
import { SoundLoader } from '../../loading/loaders/media-loaders.js';
import { AbstractPlugin } from '../abstract-plugin.js';
import type { PlaybackResource } from '../abstract-sound-instance.js';
import { active } from '../channels.js';
import { findCapabilities } from '../formats.js';
import { howler, onGesture } from '../howler-core.js';
import { clips, HTMLAudioSoundInstance } from './html-audio-sound-instance.js';

const gate = {
  isActivated: false,
  addListener: (member: UnlockListener, signal: AbortSignal) => onGesture(() => member.onGesture?.(), signal),
};

/** Plays sounds through `<audio>` elements, which also works for a page that is opened from disk. */
export class HTMLAudioPlugin extends AbstractPlugin {
  static MAX_INSTANCES = 30;
  /** @internal */ override _capabilities = findCapabilities(false);
  /** @internal */ override _loaderClass = SoundLoader;
  /** @internal */ override _soundInstanceClass = HTMLAudioSoundInstance as AbstractPlugin['_soundInstanceClass'];
  /** @internal Aborting one of these frees that file's `<audio>` elements. */
  _$tagControllers: Record<string, AbortController | undefined> = {};

  static override isSupported(): boolean {
    return !!findCapabilities(false);
  }

  override removeSound(src: string): void {
    super.removeSound(src);
    this._$tagControllers[src]?.abort();
    delete this._$tagControllers[src];
  }

  override toString(): string {
    return '[HTMLAudioPlugin]';
  }

  /** @internal */
  override _$storeResource(src: string, tag: PlaybackResource): void {
    this._$tagControllers[src] ??= new AbortController();
    clips.set(
      tag,
      new HtmlAudioClip(howler, gate, { url: src, format: 'any', signal: this._$tagControllers[src].signal }),
    );
    super._$storeResource(src, tag);
  }

  /** @internal */
  override _updateVolume(): void {
    for (const instance of active) instance._$updateLevels();
  }
}
