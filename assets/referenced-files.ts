// Lists the keys to try for a file that an atlas, a font or a manifest refers to. The loader and `kinora inspect` both
// use these functions.

import { candidateKeys } from './candidate-keys.js';
import type { Sheet } from './formats/atlas/sheet.js';
import { candidateNames, type Manifest, type ManifestItem } from './formats/manifest.js';

const withoutQuery = (key: string): string => key.split(/[?#]/)[0];

/** The pixel density in a file name, such as 2 for `hero@2x.json`. */
export function densityFromFileName(key: string): number | undefined {
  return Number(/@(\d+(\.\d+)?)x(-\d+)?\.\w+$/i.exec(withoutQuery(key).replaceAll('%40', '@'))?.[1]) || undefined;
}

/** An absolute path may be from the artist's computer, so the file name is also tried in the folder of `from`. */
export function imageCandidates(from: string, name: string, fromPage = false): string[] {
  const inSameFolder = /^\/[^/]/.test(name) ? candidateKeys(from, name.slice(name.lastIndexOf('/') + 1)) : [];
  return [...new Set([...candidateKeys(from, name, fromPage), ...inSameFolder])];
}

export function atlasPageCandidates(from: string, { format, pages }: Sheet, page: number): string[] {
  const { file } = pages[page];
  const sameNamePng = /^(data|blob):/i.test(from) ? [] : [withoutQuery(from).replace(/(\.\w+)?$/, '.png')];
  if (file === undefined && sameNamePng.length === 0) throw new Error('the atlas does not name its image');
  if (file === undefined) return sameNamePng;
  // Starling ignores the image name, so many files have a wrong one. Also try the PNG that is named like the atlas.
  return [
    ...new Set([...imageCandidates(from, file, format === 'CreateJS'), ...(format === 'Starling' ? sameNamePng : [])]),
  ];
}

/** One key in each folder that a manifest's paths may be relative to: its own, the page's, and its parent folders. */
export function manifestBaseKeys(from: string): string[] {
  return candidateKeys(from, 'x', true);
}

export function manifestItemCandidates(baseKeys: readonly string[], manifest: Manifest, item: ManifestItem): string[] {
  const names = candidateNames(manifest, item);
  return [...new Set(baseKeys.flatMap((baseKey) => names.flatMap((name) => candidateKeys(baseKey, name))))];
}
