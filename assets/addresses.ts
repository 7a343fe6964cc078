import { type AssetOptions, SOUND_EXTENSIONS } from '../engine/scenes/scene.js';

/** An address whose last part has no extension is taken for a folder, though it lacks the final slash. */
export function asBase(address: URL): URL {
  const base = new URL(address);
  if (/\/[^/.]+$/.test(base.pathname)) base.pathname += '/';
  return base;
}

export function typeOf({ src, type }: AssetOptions): 'image' | 'sound' {
  const address = src.toLowerCase();
  const extension = /\.(\w+)$/.exec(address.split('?')[0])?.[1];
  const sounds: readonly unknown[] = SOUND_EXTENSIONS;
  return type ?? (address.startsWith('data:audio/') || sounds.includes(extension) ? 'sound' : 'image');
}

/** An address as errors show it: a `data:` address can run to megabytes. */
export function shortened(address: string): string {
  return address.startsWith('data:') && address.length > 40 ? `${address.slice(0, 40)}...` : address;
}

/** An address in full, or as it was given if it is not one. */
export function resolved(address: string, base: URL): string {
  try {
    return new URL(address, base).href;
  } catch {
    return address;
  }
}
