import { DATA_OR_BLOB, resolveKey, SCHEME } from './urls.js';

const MAX_FOLDERS_UP = 3;

/**
 * The keys to try, in order, for a file name that is written in the file `from`. Tools write names as they are on disk,
 * so `#` and `%` are literal characters. Some formats use paths relative to the page. For those, `fromPage` also tries
 * the loader's base and the folders above `from`.
 */
export function candidateKeys(from: string, name: string, fromPage = false): string[] {
  if (DATA_OR_BLOB.test(name)) return [name];
  const reference = SCHEME.test(name) ? name : name.replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent);
  // An absolute Windows path is from the artist's computer, so look for the file in the same folder as `from`.
  if (/^[a-z]:[\\/]/i.test(reference)) return [resolveKey(from, reference.replace(/.*[\\/]/s, ''))];
  const above = Array.from({ length: MAX_FOLDERS_UP }, (_, up) => resolveKey(from, `${'../'.repeat(up + 1)}x`));
  const bases = fromPage ? [from, '', ...above] : [from];
  // macOS may store file names in decomposed Unicode (NFD), and servers treat NFC and NFD names as different.
  const forms = [reference, reference.normalize('NFC'), reference.normalize('NFD')];
  return [...new Set(bases.flatMap((base) => forms.map((form) => resolveKey(base, form))))];
}
