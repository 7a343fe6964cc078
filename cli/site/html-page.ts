/** A `src` or `href` attribute that refers to a file of this site. */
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
const EXTERNAL_URL = /^([a-z][\w+.-]*:|\/\/|[#?]|$)/i;

const fromBytes = (text: string): string => Buffer.from(text, 'latin1').toString();

function pathOf(url: string): string {
  const path = fromBytes(url).replaceAll('&amp;', '&').split(/[?#]/)[0].replace(/^\.\//, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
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
      if (!tag || !attributes) return whole;
      const isModule = /^script$/i.test(tag) && /\stype\s*=\s*["']?module\b/i.test(attributes);
      let tagsBefore = '';
      const changed = attributes.replace(ATTRIBUTE, (attribute, name, double, single, bare) => {
        const written: string = (double ?? single ?? bare).trim();
        if (!/^(src|href|poster)$/i.test(name) || EXTERNAL_URL.test(written)) return attribute;
        const own = written.replace(/^\//, './');
        const { url, before = '' } = relink({ path: pathOf(own), isModule, url: own });
        tagsBefore += before;
        return url === written ? attribute : `${name}="${url.replaceAll('"', '%22')}"`;
      });
      return `${tagsBefore}<${tag}${changed}${whole.slice(1 + tag.length + attributes.length)}`;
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
