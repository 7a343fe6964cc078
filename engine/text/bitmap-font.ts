import { Asset } from '../asset.js';
import { Texture } from '../drawing/texture.js';
import type { PlacedTexture, TextureLayout } from '../drawing/texture-layout.js';
import { type BlockStyle, stackLines, type TextSize } from './block.js';
import { breakLines, type Span } from './line-breaks.js';

/** One character of a bitmap font. */
export interface Glyph {
  /** Left out for a space. */
  readonly texture?: Texture;
  /** From the pen, and from the top of the line, to the texture's top left corner. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** How far the pen then moves. The texture's width unless set. */
  readonly advance?: number;
}

/** For `defineBitmapFont`. */
export interface BitmapFontOptions {
  /** Stands for it in `world.hash()`. The key of its first texture unless set. */
  readonly name?: string;
  /** By character. */
  readonly glyphs: Readonly<Record<string, Texture | Glyph>>;
  /** The tallest glyph's height unless set. */
  readonly lineHeight?: number;
  /** From the top of a line to its baseline. The line's height unless set. */
  readonly base?: number;
  /** What to add to the gap between two characters, as in `{ AV: -2 }`. */
  readonly kerning?: Readonly<Record<string, number>>;
}

export interface BitmapTextRequest extends BlockStyle {
  readonly text: string;
  readonly wrapWidth: number;
  readonly letterSpacing: number;
}

/** Letters that are pictures. Its sizes are its own data, so they are the same on every host. */
export class BitmapFont extends Asset {
  readonly lineHeight: number;
  readonly base: number;
  readonly #glyphs: ReadonlyMap<string, Glyph>;
  readonly #kerning: ReadonlyMap<string, number>;

  /** @internal */
  constructor(key: string, { glyphs, lineHeight, base, kerning = {} }: BitmapFontOptions) {
    super(key);
    const all = Object.entries(glyphs).map(([name, given]): [string, Glyph] => [
      name,
      given instanceof Texture ? { texture: given } : given,
    ]);
    this.lineHeight =
      lineHeight ??
      all.reduce((most, [, glyph]) => Math.max(most, (glyph.offsetY ?? 0) + (glyph.texture?.height ?? 0)), 0);
    this.base = base ?? this.lineHeight;
    this.#glyphs = new Map([[' ', { advance: Math.round(this.lineHeight / 3) }], ...all]);
    this.#kerning = new Map(Object.entries(kerning));
  }

  /** @internal */
  layOut(request: BitmapTextRequest): TextureLayout & { readonly box: TextSize } {
    const setLine = ([from, to]: Span) => this.#setLine(request.text.slice(from, to), request.letterSpacing);
    const spans = breakLines(
      request.text,
      request.wrapWidth,
      { clusters: (text) => [...text] },
      (span) => setLine(span).width,
    );
    const lines = spans.map((span) => ({ ...setLine(span), ascent: this.base, descent: this.lineHeight - this.base }));
    const { size, starts } = stackLines(lines, request);
    const tiles = lines.flatMap((line, index) =>
      line.tiles.map((tile) => ({ ...tile, x: tile.x + starts[index][0], y: tile.y + starts[index][1] - this.base })),
    );
    return { tiles, box: size };
  }

  /** A character that the font lacks is shown in its other case, or else left out. */
  #setLine(text: string, letterSpacing: number): { tiles: PlacedTexture[]; width: number } {
    const tiles: PlacedTexture[] = [];
    let [x, last] = [0, ''];
    for (const given of text) {
      const character = [given, given.toUpperCase(), given.toLowerCase()].find((form) => this.#glyphs.has(form));
      if (character === undefined) continue;
      const { texture, offsetX = 0, offsetY = 0, advance = texture?.width ?? 0 } = this.#glyphs.get(character) as Glyph;
      if (last) x += letterSpacing + (this.#kerning.get(last + character) ?? 0);
      if (texture) tiles.push({ texture, x: x + offsetX, y: offsetY, scaleX: 1, scaleY: 1 });
      x += advance;
      last = character;
    }
    return { tiles, width: x };
  }
}
