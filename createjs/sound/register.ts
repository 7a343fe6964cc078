// The registry of the page's sounds.
import { defaultProps, MAX_CHANNELS, openChannels } from './channels.js';
import type { SoundSource } from './formats.js';
import { type PlayProps, PlayPropsConfig } from './play-props-config.js';

/** A named section of a sound file. Times are in milliseconds. */
export interface AudioSprite {
  id: string;
  startTime: number;
  duration: number;
  defaultPlayProps?: PlayProps;
}

/** The number of instances of a file that may play at once, or an object with that number and the audio sprites. */
export type SoundData = number | { channels?: number; audioSprite?: AudioSprite[] };

/** One sound of a manifest. */
export interface SoundItem {
  src: SoundSource;
  id?: string | null;
  data?: SoundData | null;
  defaultPlayProps?: PlayProps;
  path?: string | null;
  type?: string;
  /** Copied onto the item's `fileload` event. */
  sprite?: unknown;
}

/** The sounds for `Sound.registerSounds`: a list, or an object with a list and a base path. */
export type SoundManifest = (SoundItem | string)[] | { path?: string; manifest: (SoundItem | string)[] };

/** Maps each id to its file and, for an audio sprite, its section. */
export const ids: Record<string, { src: string; startTime?: number; duration?: number }> = {};

const parseInteger = (value: unknown): number => Number.parseInt(value as string, 10);

/** Records an item's ids, defaults and channel limit, and writes the limit back to the item. */
export function recordSound(item: SoundItem, src: string): void {
  const { id, data, defaultPlayProps } = item;
  const details = data && typeof data === 'object' ? data : undefined;
  const limit = parseInteger(details ? details.channels : data) || MAX_CHANNELS;
  openChannels(src, limit);
  if (details) details.channels = limit;
  else if (!Number.isNaN(Number(data ?? 0))) item.data = limit;
  for (const sprite of details?.audioSprite ?? []) {
    ids[sprite.id] = { src, startTime: parseInteger(sprite.startTime), duration: parseInteger(sprite.duration) };
    if (sprite.defaultPlayProps) defaultProps[sprite.id] = PlayPropsConfig.create(sprite.defaultPlayProps);
  }
  if (id != null) ids[id] = { src };
  if (defaultPlayProps) defaultProps[src] = PlayPropsConfig.create(defaultPlayProps);
}

/** Calls `visit` with each item of a manifest and its base path, and returns the results. */
export function mapManifest<Result>(
  sounds: SoundManifest,
  basePath: string | undefined,
  visit: (item: SoundItem, basePath?: string) => Result,
): Result[] {
  const { manifest, path } = 'manifest' in sounds ? sounds : { manifest: sounds, path: '' };
  const base = path ? (basePath ?? '') + path : basePath;
  return manifest.map((item) => visit(typeof item === 'string' ? { src: item } : item, base));
}
