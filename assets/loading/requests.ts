// From an entry's options to the request that is sent for it.
import type { AssetOptions, RequestOptions, Values } from '../../engine/assets/asset-options.js';

const toForm = (values: string | Values = {}): URLSearchParams => new URLSearchParams(values as Record<string, string>);

/** An entry with the settings that it does not give itself. Headers and queries add up. */
export function withSettings(settings: RequestOptions, entry: AssetOptions): AssetOptions {
  const { credentials = settings.credentials, timeout = settings.timeout } = entry;
  const query = toForm(settings.query);
  for (const [name] of toForm(entry.query)) query.delete(name);
  const queries = [query, toForm(entry.query)].map(String).filter(Boolean);
  const given = [settings, entry].flatMap((own) => Object.entries(own.headers ?? {}));
  const headers =
    given.length > 0 ? Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), value])) : undefined;
  // A POST may change something, so it is only sent again if its own entry says so.
  const retries = entry.retries ?? (entry.post ? 0 : settings.retries);
  return { ...entry, credentials, timeout, retries, headers, query: queries.join('&') || undefined };
}

/** What a file passes on to one that it names. Secrets stay with their own origin. */
export function inheritedSettings(
  named: URL,
  by: URL,
  { query, headers, credentials, timeout, retries }: RequestOptions,
): RequestOptions {
  return named.origin === by.origin ? { query, headers, credentials, timeout, retries } : { timeout, retries };
}

export function urlOf(key: string, base: URL, { query }: RequestOptions): URL {
  let url: URL;
  try {
    url = new URL(key, base);
  } catch (cause) {
    throw new TypeError('that is not a valid address', { cause });
  }
  if (query && /^https?:$/.test(url.protocol)) url.search += `${url.search ? '&' : ''}${query}`;
  return url;
}

export function requestOf({ headers, credentials, post }: AssetOptions, range?: string): RequestInit {
  // This throws for a header that cannot be sent, which `fetch` would make look like a fault of the network.
  const all = [...new Headers({ ...headers, ...(range && { range }) })];
  return { headers: all, credentials, ...(post && { method: 'POST', body: toForm(post) }) };
}
