// Where the files that an atlas, a font or a manifest names are looked for. The loader and `kinora inspect` both ask here.

import type { Sheet } from './formats/atlas/sheet.js';
import { type Manifest, type ManifestItem, namesOf } from './formats/manifest.js';
import { candidateKeys } from './urls.js';

const withoutQuery = (key: string): string => key.split(/[?#]/)[0];

/** 2 for `hero@2x.json`. */
export function densityFromFileName(key: string): number | undefined {
  return Number(/@(\d+(\.\d+)?)x(-\d+)?\.\w+$/i.exec(withoutQuery(key).replaceAll('%40', '@'))?.[1]) || undefined;
}

/** A whole path may be one on the artist's own disk, so its last part is tried beside the file too. */
export function imageCandidates(from: string, name: string, fromPage = false): string[] {
  const beside = /^\/[^/]/.test(name) ? candidateKeys(from, name.slice(name.lastIndexOf('/') + 1)) : [];
  return [...new Set([...candidateKeys(from, name, fromPage), ...beside])];
}

export function atlasPageCandidates(from: string, { format, pages }: Sheet, page: number): string[] {
  const { file } = pages[page];
  const namesake = /^(data|blob):/i.test(from) ? [] : [withoutQuery(from).replace(/(\.\w+)?$/, '.png')];
  if (file === undefined && namesake.length === 0) throw new Error('it does not name its image');
  if (file === undefined) return namesake;
  // Starling itself ignores the name, so many files have a wrong one.
  return [
    ...new Set([...imageCandidates(from, file, format === 'CreateJS'), ...(format === 'Starling' ? namesake : [])]),
  ];
}

/** A key in each folder that a manifest's paths may count from: its own, the page's, and those above its own. */
export function manifestBaseKeys(from: string): string[] {
  return candidateKeys(from, 'x', true);
}

export function manifestItemCandidates(starts: readonly string[], manifest: Manifest, item: ManifestItem): string[] {
  const names = namesOf(manifest, item);
  return [...new Set(starts.flatMap((start) => names.flatMap((name) => candidateKeys(start, name))))];
}
