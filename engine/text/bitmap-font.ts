import { Asset } from '../asset.js';
import { Texture } from '../drawing/texture.js';
import type { PlacedTexture, TextureLayout } from '../drawing/texture-layout.js';
import { type BlockStyle, stackLines, type TextSize } from './block.js';
import { breakLines, type Span } from './line-breaks.js';

/** One character of a bitmap font. */
export interface Glyph {
  /** The character's image. Omit it for a space. */
  readonly texture?: Texture;
  /** The offset of the texture's top left corner from the cursor and from the top of the line, in pixels. */
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** How far the cursor moves after the character, in pixels. The default is the texture's width. */
  readonly advance?: number;
}

/** Options for `defineBitmapFont`. */
export interface BitmapFontOptions {
  /** Identifies the font in `world.hash()`. The default is the key of its first texture. */
  readonly name?: string;
  /** The texture or glyph for each character. */
  readonly glyphs: Readonly<Record<string, Texture | Glyph>>;
  /** The line height in pixels. The default is the height of the tallest glyph. */
  readonly lineHeight?: number;
  /** The distance from the top of a line to its baseline, in pixels. The default is the line height. */
  readonly base?: number;
  /** Pixels to add between pairs of characters, as in `{ AV: -2 }`. */
  readonly kerning?: Readonly<Record<string, number>>;
}

export interface BitmapTextRequest extends BlockStyle {
  readonly text: string;
  readonly wrapWidth: number;
  readonly letterSpacing: number;
}

/** A font whose characters are textures. It carries its own metrics, so text has the same size on every host. */
export class BitmapFont extends Asset {
  readonly lineHeight: number;
  readonly base: number;
  readonly #glyphs: ReadonlyMap<string, Glyph>;
  readonly #kerning: ReadonlyMap<string, number>;

  /** @internal */
  constructor(key: string, { glyphs, lineHeight, base, kerning = {} }: BitmapFontOptions) {
    super(key);
    const all = Object.entries(glyphs).map(([name, entry]): [string, Glyph] => [
      name,
      entry instanceof Texture ? { texture: entry } : entry,
    ]);
    this.lineHeight =
      lineHeight ??
      all.reduce((max, [, glyph]) => Math.max(max, (glyph.offsetY ?? 0) + (glyph.texture?.height ?? 0)), 0);
    this.base = base ?? this.lineHeight;
    this.#glyphs = new Map([[' ', { advance: Math.round(this.lineHeight / 3) }], ...all]);
    this.#kerning = new Map(Object.entries(kerning));
  }

  /** @internal */
  layOut(request: BitmapTextRequest): TextureLayout & { readonly box: TextSize } {
    const layOutLine = ([from, to]: Span) => this.#layOutLine(request.text.slice(from, to), request.letterSpacing);
    const spans = breakLines(
      request.text,
      request.wrapWidth,
      { clusters: (text) => [...text] },
      (span) => layOutLine(span).width,
    );
    const lines = spans.map((span) => ({
      ...layOutLine(span),
      ascent: this.base,
      descent: this.lineHeight - this.base,
    }));
    const { size, starts } = stackLines(lines, request);
    const tiles = lines.flatMap((line, index) =>
      line.tiles.map((tile) => ({ ...tile, x: tile.x + starts[index][0], y: tile.y + starts[index][1] - this.base })),
    );
    return { tiles, box: size };
  }

  /**
   * If the font lacks a character, the other letter case is tried. If that is missing too, the character is skipped.
   */
  #layOutLine(text: string, letterSpacing: number): { tiles: PlacedTexture[]; width: number } {
    const tiles: PlacedTexture[] = [];
    let [x, previous] = [0, ''];
    for (const original of text) {
      const character = [original, original.toUpperCase(), original.toLowerCase()].find((form) =>
        this.#glyphs.has(form),
      );
      if (character === undefined) continue;
      const { texture, offsetX = 0, offsetY = 0, advance = texture?.width ?? 0 } = this.#glyphs.get(character) as Glyph;
      if (previous) x += letterSpacing + (this.#kerning.get(previous + character) ?? 0);
      if (texture) tiles.push({ texture, x: x + offsetX, y: offsetY, scaleX: 1, scaleY: 1 });
      x += advance;
      previous = character;
    }
    return { tiles, width: x };
  }
}
