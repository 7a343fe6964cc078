import { settings } from './settings.js';

/** A sound plugin's features, and for each file extension whether the plugin can play it. */
export interface SoundCapabilities {
  panning: boolean;
  volume: boolean;
  /** Always -1, which means that there is no known limit. */
  tracks: number;
  [extension: string]: boolean | number;
}

/** A URL, or an object that maps extensions to URLs in order of preference. */
export type SoundSource = string | Record<string, string>;

/** Detects the supported formats. Returns null if the host has no audio. */
export function findCapabilities(panning: boolean): SoundCapabilities | null {
  const tag = globalThis.document?.createElement('audio');
  if (!tag?.canPlayType) return null;
  const capabilities: SoundCapabilities = { panning, volume: true, tracks: -1 };
  for (const extension of settings.of.SUPPORTED_EXTENSIONS)
    capabilities[extension] = [extension, settings.of.EXTENSION_MAP[extension]].some((type) =>
      tag.canPlayType(`audio/${type}`),
    );
  return capabilities;
}

/** Returns the URL of the first playable format of a sound, or undefined. */
export function chooseFile(source: SoundSource, alternates: string[], can: SoundCapabilities): string | undefined {
  if (source && typeof source === 'object') return Object.entries(source).find(([extension]) => can[extension])?.[1];
  const [, stem, own, query] = /^([^?]+\.)(\w+)(\?.*|)$/.exec(source) ?? [];
  const extension = stem && [own, ...alternates].find((candidate) => can[candidate]);
  return extension && stem + extension + query;
}
