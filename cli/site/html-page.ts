/** A tag's `src` or `href` that names a file of the site's own. */
export interface Link {
  /** Decoded, and from the site's root, where every page is. */
  readonly path: string;
  readonly isModule: boolean;
  /** As it was written, but for a first slash, which would not do under a sub-path. */
  readonly url: string;
}

/** Another address for a link, and tags to put before its own. */
export interface Relink {
  readonly url: string;
  readonly before?: string;
}

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`;
/** A comment, an element that holds raw text, or any other opening tag. */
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

/** An HTML file. It is held a byte to a letter, so that whatever is not rewritten keeps its encoding. */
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

  /** The page with a tag before all its scripts, and after its doctype. */
  withLeadingTag(tag: string): Buffer {
    const opening = /^(\xef\xbb\xbf)?(\s|<!--[\s\S]*?-->|<(!doctype|html|head|meta\s+charset)\b[^>]*>)*/i;
    return Buffer.from(
      this.#text.replace(opening, (start) => start + tag),
      'latin1',
    );
  }
}
