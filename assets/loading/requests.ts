// Builds the URL and the HTTP request for an entry from its options.
import type { AssetOptions, RequestOptions, RequestParameters } from '../../engine/assets/asset-options.js';
import type { LoaderOptions } from '../../engine/assets/loader.js';

interface UrlContext {
  readonly base: URL;
  readonly settings: LoaderOptions;
}

const toForm = (values: string | RequestParameters = {}): URLSearchParams =>
  new URLSearchParams(values as Record<string, string>);

/** Fills in an entry's missing options from the loader's settings. Headers and queries are merged. */
export function withSettings(settings: RequestOptions, entry: AssetOptions): AssetOptions {
  const { credentials = settings.credentials, timeout = settings.timeout } = entry;
  const query = toForm(settings.query);
  for (const [name] of toForm(entry.query)) query.delete(name);
  const queries = [query, toForm(entry.query)].map(String).filter(Boolean);
  const headerEntries = [settings, entry].flatMap((options) => Object.entries(options.headers ?? {}));
  const headers =
    headerEntries.length > 0
      ? Object.fromEntries(headerEntries.map(([name, value]) => [name.toLowerCase(), value]))
      : undefined;
  // A POST may have side effects, so it is retried only if its own entry sets `retries`.
  const retries = entry.retries ?? (entry.post ? 0 : settings.retries);
  return { ...entry, credentials, timeout, retries, headers, query: queries.join('&') || undefined };
}

/** The URL that a key is fetched from. A redirect changes only this URL, so keys and the world hash stay the same. */
export function urlOf(key: string, { base, settings }: UrlContext, { query }: RequestOptions): URL {
  const target = settings.redirect?.(key) ?? key;
  let url: URL;
  try {
    url = new URL(target, base);
  } catch (cause) {
    throw new TypeError('that is not a valid URL', { cause });
  }
  if (query && /^https?:$/.test(url.protocol)) url.search += `${url.search ? '&' : ''}${query}`;
  return url;
}

export function requestOf({ headers, credentials, post }: AssetOptions, range?: string): RequestInit {
  // `Headers` throws for an invalid header here. `fetch` would report the same mistake as a network error.
  const all = [...new Headers({ ...headers, ...(range && { range }) })];
  return { headers: all, credentials, ...(post && { method: 'POST', body: toForm(post) }) };
}
