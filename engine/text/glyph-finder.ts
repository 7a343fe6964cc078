const SPACE = /^[\t\p{Zs}]$/u;
const HYPHEN = /^[\u2010\u2011\u2212]$/;
/** These choose between the text style and the emoji style of a character, and a bitmap font has only one. */
const VARIATION_SELECTORS = /\ufe0e|\ufe0f/g;

const canonicalFormOf = (text: string): string => text.replace(VARIATION_SELECTORS, '').normalize();

/** Whether a grapheme cluster is a tab or any kind of space. */
export const isSpace = (cluster: string): boolean => SPACE.test(cluster);

/** Chooses the glyphs of a bitmap font that show a grapheme cluster. */
export class GlyphFinder {
  /** The name of the glyph for each text, both as the font spells it and in its canonical form. */
  readonly #names: ReadonlyMap<string, string>;

  constructor(names: readonly string[]) {
    const canonical = names.map((name) => [canonicalFormOf(name), name] as const).filter(([form]) => form !== '');
    this.#names = new Map([...canonical, ...names.map((name) => [name, name] as const)]);
  }

  /** Returns the name of one glyph for the whole cluster, or else the names of those of its parts that the font has. */
  find(cluster: string): string[] {
    const whole = this.#findOne(cluster);
    if (whole !== undefined) return [whole];
    const decomposed = Array.from(cluster.normalize('NFD'), (part) => this.#findOne(part));
    // An accented letter is taken apart only if no part is lost. Otherwise "≠" could be shown as "=".
    const parts = decomposed.includes(undefined) ? Array.from(cluster, (part) => this.#findOne(part)) : decomposed;
    return parts.filter((name) => name !== undefined);
  }

  #findOne(text: string): string | undefined {
    const exact = this.#names.get(text);
    if (exact !== undefined) return exact;
    for (const form of [text, text.toUpperCase(), text.toLowerCase()]) {
      const name = this.#names.get(form) ?? this.#names.get(canonicalFormOf(form));
      if (name !== undefined) return name;
    }
    return isSpace(text) ? ' ' : HYPHEN.test(text) ? this.#names.get('-') : undefined;
  }
}
