import { classic } from '../core/classic.js';
import { AbstractPlugin as OwnPlugin } from './abstract-plugin.js';
import { AbstractSoundInstance as OwnInstance } from './abstract-sound-instance.js';
import { HTMLAudioPlugin as OwnHTMLAudioPlugin } from './html-audio/html-audio-plugin.js';
import { HTMLAudioSoundInstance as OwnHTMLAudioInstance } from './html-audio/html-audio-sound-instance.js';
import { addOldAccessors, type SoundInstance } from './old-accessors.js';
import { PlayPropsConfig as OwnPlayPropsConfig } from './play-props-config.js';
import { WebAudioLoader as OwnWebAudioLoader } from './web-audio/web-audio-loader.js';
import { WebAudioPlugin as OwnWebAudioPlugin } from './web-audio/web-audio-plugin.js';
import { WebAudioSoundInstance as OwnWebAudioInstance } from './web-audio/web-audio-sound-instance.js';

export type { PlaybackResource, PlayState } from './abstract-sound-instance.js';
export { BrowserDetect } from './browser-detect.js';
export type { SoundCapabilities, SoundSource } from './formats.js';
export type { PlayProps } from './play-props-config.js';
export type { AudioSprite, SoundData, SoundItem, SoundManifest } from './register.js';
export {
  FlashAudioPlugin,
  FlashAudioPlugin as FlashPlugin,
  Sound,
  type SoundFileEvent,
  type SoundPluginClass,
} from './sound.js';

/** The SoundJS release that the drop-in is compatible with. */
export const SoundJS = { version: 'NEXT', buildDate: 'Thu, 14 Sep 2017 22:19:45 GMT' };

addOldAccessors();

export type PlayPropsConfig = OwnPlayPropsConfig;
export const PlayPropsConfig = classic(OwnPlayPropsConfig);
export type AbstractSoundInstance = SoundInstance;
export const AbstractSoundInstance = classic(OwnInstance, 'EventDispatcher');
export const DefaultSoundInstance = AbstractSoundInstance;
export type AbstractPlugin = OwnPlugin;
export const AbstractPlugin = classic(OwnPlugin);
export type WebAudioLoader = OwnWebAudioLoader;
export const WebAudioLoader = classic(OwnWebAudioLoader, 'AbstractLoader');
export type WebAudioSoundInstance = OwnWebAudioInstance & SoundInstance;
export const WebAudioSoundInstance = classic(OwnWebAudioInstance, 'AbstractSoundInstance');
export type WebAudioPlugin = OwnWebAudioPlugin;
export const WebAudioPlugin = classic(OwnWebAudioPlugin, 'AbstractPlugin');
export type HTMLAudioSoundInstance = OwnHTMLAudioInstance & SoundInstance;
export const HTMLAudioSoundInstance = classic(OwnHTMLAudioInstance, 'AbstractSoundInstance');
export type HTMLAudioPlugin = OwnHTMLAudioPlugin;
export const HTMLAudioPlugin = classic(OwnHTMLAudioPlugin, 'AbstractPlugin');
