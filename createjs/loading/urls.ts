import { Elements } from './elements.js';

const PARTS = ['protocol', 'hostname', 'port', 'pathname', 'search', 'hash', 'host'] as const;

/** A parsed URL. The parts are those of the URL after it is resolved against the page. */
export interface ParsedURL extends Record<(typeof PARTS)[number], string | null> {
  /** Whether the URL includes a host. */
  absolute: boolean;
  /** Whether the URL starts with `/`, `./` or `../`. */
  relative: boolean;
  /** In lower case. */
  extension?: string;
}

/** Parses URLs, and builds query strings. */
export const URLUtils = {
  ABSOLUTE_PATT: /^(?:\w+:)?\/{2}/i,
  RELATIVE_PATT: /^[./]*?\//i,
  EXTENSION_PATT: /\/?[^/]+\.(\w{1,5})$/i,

  parseURI(url?: string | null): ParsedURL {
    const link = url ? Object.assign(Elements.a(), { href: url }) : undefined;
    const path = String(url ?? '').split('?')[0];
    const absolute = URLUtils.ABSOLUTE_PATT.test(path);
    // Only the end is searched, because a `data:` URL can be megabytes long.
    const extension = URLUtils.EXTENSION_PATT.exec(path.slice(-7))?.[1].toLowerCase();
    return {
      absolute,
      relative: !absolute && URLUtils.RELATIVE_PATT.test(path),
      ...Object.fromEntries(PARTS.map((part) => [part, link?.[part] ?? null])),
      ...(extension && { extension }),
    } as ParsedURL;
  },

  /** Builds a query string, encoded with `escape` as old pages' servers expect. The pairs in `query` are appended. */
  formatQueryString(values: object, query?: readonly string[]): string {
    if (!values) throw new Error('You must specify data.');
    const pairs = Object.entries(values).map(([name, value]) => `${name}=${escape(value)}`);
    return pairs.concat(query ?? []).join('&');
  },

  /** Inserts values at the start of a URL's query string. */
  buildURI(url: string, values?: object | null): string {
    if (!values) return url;
    const [path, ...query] = url.split('?');
    return `${path}?${URLUtils.formatQueryString(values, query.length > 0 ? [query.join('?')] : [])}`;
  },

  isCrossDomain({ src }: { src: string }): boolean {
    const { protocol, host } = URLUtils.parseURI(src);
    return !!host && (host !== location.host || protocol !== location.protocol);
  },

  /** Whether the item is a file on the user's disk. */
  isLocal({ src }: { src: string }): boolean {
    const { protocol, host } = URLUtils.parseURI(src);
    return !host && protocol === 'file:';
  },
};

/** Whether a manifest's path or a base path should be prepended to this URL. */
export function acceptsBasePath(url: string): boolean {
  const { absolute, relative } = URLUtils.parseURI(url);
  return !absolute && !relative && !/^(data|blob):/i.test(url);
}
