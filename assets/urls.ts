// An asset's key is its URL relative to the loader's base. Keys are computed by string operations alone, so they are
// the same on every host.

/** A scheme needs two or more characters, because one letter before a colon is a Windows drive. */
export const SCHEME = /^[a-z][a-z\d+.-]+:/i;
export const DATA_OR_BLOB = /^(data|blob):/i;

/** Adds the trailing slash to a URL whose last segment has no extension, so that it is treated as a folder. */
export function asBaseUrl(url: URL): URL {
  const base = new URL(url);
  if (/\/[^/.]+$/.test(base.pathname)) base.pathname += '/';
  return base;
}

/** The file extension in lower case, or '' if there is none. */
export function extensionOf(url: string): string {
  return DATA_OR_BLOB.test(url) ? '' : (/\.(\w+)$/.exec(url.split(/[?#]/)[0])?.[1].toLowerCase() ?? '');
}

/** Whether the key includes a host name. */
export function isRemote(key: string): boolean {
  return /^(https?:)?\/\//i.test(key);
}

/** Resolves a URL that is written in the file `from` to a key. `from` is '' for a URL that the game itself gives. */
export function resolveKey(from: string, reference: string): string {
  if (DATA_OR_BLOB.test(reference)) return reference;
  // A sound can list alternative files, as in "a.ogg|a.mp3".
  if (/^[^?]*\.\w+(\?[^|]*)?\|.*\.\w+(\?|$)/.test(reference))
    return reference
      .split('|')
      .map((alternative) => resolveKey(from, alternative))
      .join('|');
  const [, rawPath, query] = /^([^?#]*)(.*)$/s.exec(reference.trim()) as RegExpExecArray;
  const path = rawPath.replaceAll('\\', '/');
  const folder = DATA_OR_BLOB.test(from) ? '' : from.replace(/[?#].*/s, '').replace(/[^/]*$/, '');
  const rootOf = (url: string): string => /^([a-z][a-z\d+.-]+:)?\/\/[^/]*/i.exec(url)?.[0] ?? '';
  const isAbsolute = SCHEME.test(path) || path.startsWith('//');
  const joined = isAbsolute ? path : (path.startsWith('/') ? rootOf(folder) : folder) + path;
  const root = rootOf(joined);
  const parts: string[] = [];
  for (const part of joined.slice(root.length).split('/')) {
    const last = parts.at(-1);
    if (part !== '..' || last === undefined || last === '..') parts.push(...(part === '.' ? [] : [part]));
    else if (last !== '') parts.pop();
  }
  return root + parts.join('/') + query;
}

/** Shortens a `data:` URL for an error message, since it can be megabytes long. */
export function shortenUrl(url: string): string {
  return url.startsWith('data:') && url.length > 40 ? `${url.slice(0, 40)}...` : url;
}
