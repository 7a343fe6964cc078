import type { StyledText, TextLayout, TextRequest } from './lay-out-text.js';

/** The limit on the number of texts. */
const MAX_TEXTS = 512;
/** The limit on the styles of one string, which are searched one by one. A tweened colour makes a new one in each step. */
const MAX_STYLES = 16;

/** A request, and the results that have been computed from it so far. */
export interface CachedText {
  readonly request: TextRequest;
  /** The layout from the host's own measurements. It has the size that a step sees. */
  measured: TextLayout | undefined;
  /** The layout that is drawn. If it comes from cached glyphs, its size can differ by rounding errors. */
  drawn: TextLayout | undefined;
  /** The key under which the size is recorded. */
  sizeKey: string | undefined;
}

function areRunsEqual(first: StyledText, second: StyledText): boolean {
  return (
    first.text === second.text &&
    first.font === second.font &&
    first.color === second.color &&
    first.outlineColor === second.outlineColor &&
    first.outlineWidth === second.outlineWidth
  );
}

function areEqual(first: TextRequest, second: TextRequest): boolean {
  if (first.runs.length !== second.runs.length) return false;
  for (let index = 0; index < first.runs.length; index++)
    if (!areRunsEqual(first.runs[index], second.runs[index])) return false;
  return (
    first.align === second.align &&
    first.baseline === second.baseline &&
    first.lineHeight === second.lineHeight &&
    first.wrapWidth === second.wrapWidth &&
    first.maxWidth === second.maxWidth &&
    first.letterSpacing === second.letterSpacing &&
    first.direction === second.direction
  );
}

/** Lets entities with identical text and style share one layout, and therefore one raster. */
export class TextCache {
  readonly #byString = new Map<string, CachedText[]>();
  #count = 0;

  /** Returns the entry of an equal request, or else a new entry. */
  find(request: TextRequest): CachedText {
    const { runs } = request;
    const key = runs.length === 1 ? runs[0].text : runs.map(({ text }) => text).join('');
    const styles = this.#byString.get(key);
    for (let index = 0; styles && index < styles.length; index++)
      if (areEqual(styles[index].request, request)) return styles[index];
    const added = { request, measured: undefined, drawn: undefined, sizeKey: undefined };
    if (++this.#count > MAX_TEXTS) this.clear();
    this.#byString.set(key, styles ? [added, ...styles.slice(0, MAX_STYLES - 1)] : [added]);
    return added;
  }

  clear(): void {
    this.#byString.clear();
    this.#count = 0;
  }
}
