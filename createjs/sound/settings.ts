import { StaticDispatcher } from '../core/static-dispatcher.js';

/** The part of `Sound` that plugins and instances read. Importing `Sound` itself would be a circular import. */
export class Settings extends StaticDispatcher {
  /** The formats that a plugin tests for browser support when it starts. */
  static SUPPORTED_EXTENSIONS = ['mp3', 'ogg', 'opus', 'mpeg', 'wav', 'm4a', 'mp4', 'aiff', 'wma', 'mid'];
  /** The media subtype of each extension whose subtype has a different name. */
  static EXTENSION_MAP: Record<string, string> = { m4a: 'mp4' };
  static defaultInterruptBehavior = 'none';
  /** @internal */ static _masterVolume = 1;
  /** @internal */ static _masterMute = false;
}

/** `Sound` replaces `of` with itself, because pages write their settings to `Sound`. */
export const settings: { of: typeof Settings } = { of: Settings };
