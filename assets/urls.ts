// A key is an address from the loader's base. It is worked out from the written words alone, so every host agrees on it.

/** One letter before a colon is a Windows drive. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;
const OPAQUE = /^(data|blob):/i;
const MAX_FOLDERS_UP = 3;

/** An address whose last part has no extension is taken for a folder, though it lacks the final slash. */
export function asBaseUrl(address: URL): URL {
  const base = new URL(address);
  if (/\/[^/.]+$/.test(base.pathname)) base.pathname += '/';
  return base;
}

/** In lower case, or ''. */
export function extensionOf(address: string): string {
  return OPAQUE.test(address) ? '' : (/\.(\w+)$/.exec(address.split(/[?#]/)[0])?.[1].toLowerCase() ?? '');
}

/** Whether it says which server it is on. */
export function isRemote(key: string): boolean {
  return /^(https?:)?\/\//i.test(key);
}

/** The key for an address that is written in the file `from`, or by the game if that is ''. */
export function resolveKey(from: string, written: string): string {
  if (OPAQUE.test(written)) return written;
  // A sound's alternatives, as in "a.ogg|a.mp3".
  if (/^[^?]*\.\w+(\?[^|]*)?\|.*\.\w+(\?|$)/.test(written))
    return written
      .split('|')
      .map((one) => resolveKey(from, one))
      .join('|');
  const [, given, query] = /^([^?#]*)(.*)$/s.exec(written.trim()) as RegExpExecArray;
  const path = given.replaceAll('\\', '/');
  const folder = OPAQUE.test(from) ? '' : from.replace(/[?#].*/s, '').replace(/[^/]*$/, '');
  const rootOf = (address: string): string => /^([a-z][a-z\d+.-]+:)?\/\/[^/]*/i.exec(address)?.[0] ?? '';
  const isWhole = SCHEME.test(path) || path.startsWith('//');
  const joined = isWhole ? path : (path.startsWith('/') ? rootOf(folder) : folder) + path;
  const root = rootOf(joined);
  const parts: string[] = [];
  for (const part of joined.slice(root.length).split('/')) {
    const last = parts.at(-1);
    if (part !== '..' || last === undefined || last === '..') parts.push(...(part === '.' ? [] : [part]));
    else if (last !== '') parts.pop();
  }
  return root + parts.join('/') + query;
}

/**
 * The keys at which to look, in order, for a file that `from` names. Tools write a name as it is on disk, so `#` and `%`
 * are letters in it. Some formats count from the page and not from the file, and for those `fromPage` adds the loader's
 * base and the folders above the file.
 */
export function candidateKeys(from: string, name: string, fromPage = false): string[] {
  if (OPAQUE.test(name)) return [name];
  const written = SCHEME.test(name) ? name : name.replace(/#|%(?![\da-f]{2})/gi, encodeURIComponent);
  // A path on the artist's own disk can only mean a file that has been copied beside this one.
  if (/^[a-z]:[\\/]/i.test(written)) return [resolveKey(from, written.replace(/.*[\\/]/s, ''))];
  const above = Array.from({ length: MAX_FOLDERS_UP }, (_, up) => resolveKey(from, `${'../'.repeat(up + 1)}x`));
  const starts = fromPage ? [from, '', ...above] : [from];
  // A Mac may store an accent apart from its letter, and a server tells the two forms apart.
  const forms = [written, written.normalize('NFC'), written.normalize('NFD')];
  return [...new Set(starts.flatMap((start) => forms.map((form) => resolveKey(start, form))))];
}

/** An address as errors show it: a `data:` address can run to megabytes. */
export function shortenUrl(address: string): string {
  return address.startsWith('data:') && address.length > 40 ? `${address.slice(0, 40)}...` : address;
}
