import { settings } from './settings.js';

/** What a plugin can do, and by extension whether it plays each format. */
export interface Capabilities {
  panning: boolean;
  volume: boolean;
  /** -1, as there is no known limit. */
  tracks: number;
  [extension: string]: boolean | number;
}

/** An address, or one for each format by its extension, best first. */
export type SoundSource = string | Record<string, string>;

/** Null where there is no audio. */
export function findCapabilities(panning: boolean): Capabilities | null {
  const tag = globalThis.document?.createElement('audio');
  if (!tag?.canPlayType) return null;
  const capabilities: Capabilities = { panning, volume: true, tracks: -1 };
  for (const extension of settings.of.SUPPORTED_EXTENSIONS)
    capabilities[extension] = [extension, settings.of.EXTENSION_MAP[extension]].some((type) =>
      tag.canPlayType(`audio/${type}`),
    );
  return capabilities;
}

/** The address of the first form of a sound that can be played, if any can. */
export function chooseFile(source: SoundSource, alternates: string[], can: Capabilities): string | undefined {
  if (source && typeof source === 'object') return Object.entries(source).find(([extension]) => can[extension])?.[1];
  const [, stem, own, query] = /^([^?]+\.)(\w+)(\?.*|)$/.exec(source) ?? [];
  const extension = stem && [own, ...alternates].find((candidate) => can[candidate]);
  return extension && stem + extension + query;
}
