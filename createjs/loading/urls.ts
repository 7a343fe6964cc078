import { Elements } from './elements.js';

const PARTS = ['protocol', 'hostname', 'port', 'pathname', 'search', 'hash', 'host'] as const;

/** The parts are those of the address as the page resolves it. */
export interface ParsedAddress extends Record<(typeof PARTS)[number], string | null> {
  /** Whether it names a server. */
  absolute: boolean;
  /** Whether it begins with `/`, `./` or `../`. */
  relative: boolean;
  /** In lower case. */
  extension?: string;
}

/** Reads addresses, and adds queries to them. */
export const URLUtils = {
  ABSOLUTE_PATT: /^(?:\w+:)?\/{2}/i,
  RELATIVE_PATT: /^[./]*?\//i,
  EXTENSION_PATT: /\/?[^/]+\.(\w{1,5})$/i,

  parseURI(url?: string | null): ParsedAddress {
    const link = url ? Object.assign(Elements.a(), { href: url }) : undefined;
    const path = String(url ?? '').split('?')[0];
    const absolute = URLUtils.ABSOLUTE_PATT.test(path);
    // Only the end is searched, since a `data:` address can run to megabytes.
    const extension = URLUtils.EXTENSION_PATT.exec(path.slice(-7))?.[1].toLowerCase();
    return {
      absolute,
      relative: !absolute && URLUtils.RELATIVE_PATT.test(path),
      ...Object.fromEntries(PARTS.map((part) => [part, link?.[part] ?? null])),
      ...(extension && { extension }),
    } as ParsedAddress;
  },

  /** Values are written with `escape`, as the servers of old pages expect. `query` has pairs to put after them. */
  formatQueryString(values: object, query?: readonly string[]): string {
    if (!values) throw new Error('You must specify data.');
    const pairs = Object.entries(values).map(([name, value]) => `${name}=${escape(value)}`);
    return pairs.concat(query ?? []).join('&');
  },

  /** Puts values at the front of an address's query. */
  buildURI(url: string, values?: object | null): string {
    if (!values) return url;
    const [path, ...query] = url.split('?');
    return `${path}?${URLUtils.formatQueryString(values, query.length > 0 ? [query.join('?')] : [])}`;
  },

  isCrossDomain({ src }: { src: string }): boolean {
    const { protocol, host } = URLUtils.parseURI(src);
    return !!host && (host !== location.host || protocol !== location.protocol);
  },

  /** Whether it is a file on the user's disk. */
  isLocal({ src }: { src: string }): boolean {
    const { protocol, host } = URLUtils.parseURI(src);
    return !host && protocol === 'file:';
  },
};

/** Whether an address is one that a manifest's path or a base path goes before. */
export function acceptsBasePath(url: string): boolean {
  const { absolute, relative } = URLUtils.parseURI(url);
  return !absolute && !relative && !/^(data|blob):/i.test(url);
}
