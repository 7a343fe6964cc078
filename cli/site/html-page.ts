import { decodePath, EXTERNAL_URL } from './urls.js';

/** A URL in an attribute or in a page's own CSS that refers to a file of this site. */
export interface Link {
  /** The decoded path, relative to the site's root, which is where every page is. */
  readonly path: string;
  readonly isModule: boolean;
  /** The URL as written, except that a leading slash is made relative so that it works under a sub-path. */
  readonly url: string;
}

/** A replacement URL for a link, and optional HTML to insert before the link's tag. */
export interface Relink {
  readonly url: string;
  readonly before?: string;
}

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`;
/** Matches a comment, an element that holds raw text, or any other opening tag. */
const TAG = new RegExp(
  `<!--[^]*?-->|<(script|style|textarea|title)(?=[\\s>])(${ATTRIBUTES})>[^]*?</\\1|<([a-z][\\w-]*)(${ATTRIBUTES})>`,
  'gi',
);
const ATTRIBUTE = /([^\s=/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;
/** Matches a comment, a `url()` or `@import` with its URL, or any other string. */
const CSS_URL =
  /\/\*[\s\S]*?\*\/|(\burl\(\s*|@import\s*(?=["']))(?:(["']|&quot;)(.*?)\2|([^\s"')]+))|"[^"\n]*"|'[^'\n]*'/gi;
/** Matches one image of a `srcset`: its URL, and then either a comma or its descriptors. */
const SRCSET_IMAGE = /([^\s,](?:\S*[^\s,])?)(,|[^,]*)/g;

const fromBytes = (text: string): string => Buffer.from(text, 'latin1').toString();

const pathOf = (url: string): string => decodePath(fromBytes(url).replaceAll('&amp;', '&').replace(/^\.\//, ''));

type ReplaceUrl = (url: string) => string;

function replaceInCss(css: string, replaceUrl: ReplaceUrl): string {
  return css.replace(CSS_URL, (whole, opening, quote = '', quoted, bare) =>
    opening ? `${opening}${quote}${replaceUrl(quoted ?? bare)}${quote}` : whole,
  );
}

function replaceInAttribute(name: string, value: string, replaceUrl: ReplaceUrl): string {
  if (/^(src|href|poster)$/i.test(name)) return replaceUrl(value);
  if (/^(image)?srcset$/i.test(name)) return value.replace(SRCSET_IMAGE, (_, url, rest) => replaceUrl(url) + rest);
  return /^style$/i.test(name) ? replaceInCss(value, replaceUrl) : value;
}

/** An HTML file. It is stored as Latin-1, one byte for each character, so that untouched text keeps its encoding. */
export class HtmlPage {
  readonly #text: string;

  constructor(bytes: Buffer) {
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    const utf8Bytes = encoding ? Buffer.from(`\ufeff${new TextDecoder(encoding).decode(bytes)}`) : bytes;
    this.#text = utf8Bytes.toString('latin1');
  }

  get links(): Link[] {
    const links: Link[] = [];
    this.relinked((link) => {
      links.push(link);
      return link;
    });
    return links;
  }

  relinked(relink: (link: Link) => Relink): Buffer {
    const text = this.#text.replace(TAG, (whole: string, rawName, rawAttributes, otherName, otherAttributes) => {
      const [tag, attributes]: (string | undefined)[] = [rawName ?? otherName, rawAttributes ?? otherAttributes];
      if (!tag || attributes === undefined) return whole;
      const isModule = /^script$/i.test(tag) && /\stype\s*=\s*["']?module\b/i.test(attributes);
      let tagsBefore = '';
      const replaceUrl = (written: string): string => {
        if (EXTERNAL_URL.test(written)) return written;
        const own = written.replace(/^\//, './');
        const { url, before = '' } = relink({ path: pathOf(own), isModule, url: own });
        tagsBefore += before;
        return url;
      };
      const changed = attributes.replace(ATTRIBUTE, (attribute, name, double, single, bare) => {
        const written: string = (double ?? single ?? bare).trim();
        const value = replaceInAttribute(name, written, replaceUrl);
        return value === written ? attribute : `${name}="${value.replaceAll('"', '&quot;')}"`;
      });
      const rest = whole.slice(1 + tag.length + attributes.length);
      return `${tagsBefore}<${tag}${changed}${/^style$/i.test(tag) ? replaceInCss(rest, replaceUrl) : rest}`;
    });
    return Buffer.from(text, 'latin1');
  }

  /** Returns the page with a tag inserted after the doctype and before every script. */
  withLeadingTag(tag: string): Buffer {
    const opening = /^(\xef\xbb\xbf)?(\s|<!--[\s\S]*?-->|<(!doctype|html|head|meta\s+charset)\b[^>]*>)*/i;
    return Buffer.from(
      this.#text.replace(opening, (start) => start + tag),
      'latin1',
    );
  }
}
