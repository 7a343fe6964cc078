import { Asset } from '../asset.js';
import { Texture } from '../drawing/texture.js';
import type { PlacedTexture, TextureLayout } from '../drawing/texture-layout.js';
import { BidiText, withoutBidiControls } from './bidi/bidi-text.js';
import { mirrorOf } from './bidi/brackets.js';
import { type BlockStyle, stackLines, type TextDirection, type TextSize } from './block.js';
import { GlyphFinder, isSpace } from './glyph-finder.js';
import { splitGraphemes } from './graphemes.js';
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
  /** The texture or glyph for each character. A character may be several code points, as a flag or a joined emoji is. */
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
  readonly direction: TextDirection;
}

const advanceOf = ({ advance, texture }: Glyph): number => advance ?? texture?.width ?? 0;

/** Returns the grapheme clusters of a line from left to right. Brackets that run from right to left are mirrored. */
function clustersOf(text: string, bidi: BidiText, line: Span): string[] {
  return bidi.runsOf(line).flatMap(({ from, to, isRightToLeft }) => {
    const clusters = splitGraphemes(withoutBidiControls(text.slice(from, to)));
    return isRightToLeft ? clusters.reverse().map(mirrorOf) : clusters;
  });
}

/** A font whose characters are textures. It carries its own metrics, so text has the same size on every host. */
export class BitmapFont extends Asset {
  readonly lineHeight: number;
  readonly base: number;
  readonly #glyphs: ReadonlyMap<string, Glyph>;
  readonly #kerning: ReadonlyMap<string, number>;
  readonly #finder: GlyphFinder;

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
    // Font tools often export a tab or a no-break space with no width, because the source font had none.
    const usable = [...this.#glyphs].filter(([name, glyph]) => !isSpace(name) || advanceOf(glyph) !== 0);
    this.#finder = new GlyphFinder(usable.map(([name]) => name));
    this.#kerning = new Map(Object.entries(kerning));
  }

  /** @internal */
  layOut(request: BitmapTextRequest): TextureLayout & { readonly box: TextSize } {
    const { text, direction, letterSpacing, wrapWidth } = request;
    const bidi = new BidiText(text, direction);
    const layOutLine = (span: Span) => this.#layOutLine(clustersOf(text, bidi, span), letterSpacing);
    const spans = breakLines(text, wrapWidth, { clusters: splitGraphemes }, (span) => layOutLine(span).width);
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

  #layOutLine(clusters: readonly string[], letterSpacing: number): { tiles: PlacedTexture[]; width: number } {
    const tiles: PlacedTexture[] = [];
    let [x, previous] = [0, ''];
    for (const cluster of clusters) {
      // Letter spacing does not separate a letter from its accents.
      let gap = letterSpacing;
      for (const name of this.#finder.find(cluster)) {
        const glyph = this.#glyphs.get(name) as Glyph;
        const { texture, offsetX = 0, offsetY = 0 } = glyph;
        if (previous) x += gap + (this.#kerning.get(previous + name) ?? 0);
        if (texture) tiles.push({ texture, x: x + offsetX, y: offsetY, scaleX: 1, scaleY: 1 });
        x += advanceOf(glyph);
        previous = name;
        gap = 0;
      }
    }
    return { tiles, width: x };
  }
}
