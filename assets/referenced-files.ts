// Lists the keys to try for a file that an atlas, a font or a manifest refers to. The loader and `kinora inspect` both
// use these functions.

import { candidateKeys } from './candidate-keys.js';
import type { Sheet } from './formats/atlas/sheet.js';
import { candidateNames, type Manifest, type ManifestItem } from './formats/manifest.js';
import { DATA_OR_BLOB, extensionOf } from './urls.js';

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

/** The name of the PNG that an Aseprite file is usually exported as. It is undefined for any other file. */
export function exportedPngName(name: string): string | undefined {
  return /\.ase(prite)?$/i.test(name) ? name.replace(/\w+$/, 'png') : undefined;
}

/** The keys to try for the image of one page of an atlas or a bitmap font. */
export interface PageKeys {
  readonly named: readonly string[];
  /** Images that are named like the file itself, in case both were renamed after the export. */
  readonly fallbacks: readonly string[];
}

/** The page number at the end of an image's name, such as "_0" in "title_0.png". */
const pageSuffixOf = (name: string | undefined): string => /[-_]?(?<!\d)\d+(?=\.\w+$)/.exec(name ?? '')?.[0] ?? '';

/** Takes the image name of each page. A page that names no image uses the PNG that is named like `from`. */
export function listPageKeys(from: string, names: readonly (string | undefined)[], fromPage = false): PageKeys[] {
  const stems = DATA_OR_BLOB.test(from) ? [] : [withoutQuery(from).replace(/\.\w+$/, '')];
  // One of several pages can be recognised only by its number.
  const areDistinct = new Set(names.map(pageSuffixOf)).size === names.length;
  return names.map((name) => {
    if (name === undefined) return { named: stems.map((stem) => `${stem}.png`), fallbacks: [] };
    const named = imageCandidates(from, name, fromPage);
    const suffixes = names.length === 1 ? ['', pageSuffixOf(name)] : areDistinct ? [pageSuffixOf(name)] : [];
    const endings = suffixes.flatMap((suffix) => [`${suffix}.${extensionOf(name) || 'png'}`, `${suffix}.png`]);
    const keys = stems.flatMap((stem) => endings.map((ending) => stem + ending));
    return { named, fallbacks: [...new Set(keys)].filter((key) => key !== from && !named.includes(key)) };
  });
}

export function listAtlasPageKeys(from: string, { format, pages }: Sheet): PageKeys[] {
  const names = pages.map(({ file }) => file);
  return listPageKeys(from, names, format === 'CreateJS');
}

/** One key in each folder that a manifest's paths may be relative to: its own, the page's, and its parent folders. */
export function manifestBaseKeys(from: string): string[] {
  return candidateKeys(from, 'x', true);
}

export function manifestItemCandidates(baseKeys: readonly string[], manifest: Manifest, item: ManifestItem): string[] {
  const names = candidateNames(manifest, item);
  return [...new Set(baseKeys.flatMap((baseKey) => names.flatMap((name) => candidateKeys(baseKey, name))))];
}
