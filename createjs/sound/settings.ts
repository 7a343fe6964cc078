import { StaticDispatcher } from '../core/static-dispatcher.js';

/** The part of `Sound` that plugins and instances read. They cannot import it, since it imports them. */
export class Settings extends StaticDispatcher {
  /** The formats that a plugin asks the browser about when it starts. */
  static SUPPORTED_EXTENSIONS = ['mp3', 'ogg', 'opus', 'mpeg', 'wav', 'm4a', 'mp4', 'aiff', 'wma', 'mid'];
  /** Media types, for the extensions that are not also the name of one. */
  static EXTENSION_MAP: Record<string, string> = { m4a: 'mp4' };
  static defaultInterruptBehavior = 'none';
  /** @internal */ static _masterVolume = 1;
  /** @internal */ static _masterMute = false;
}

/** `Sound` puts itself here, as it is there that pages write. */
export const settings: { of: typeof Settings } = { of: Settings };
