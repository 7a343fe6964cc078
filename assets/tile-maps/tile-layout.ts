// How the tile of an LDtk entity fills the entity's rectangle. Each axis is cut into spans, and each pair of spans is one piece.
import type { Texture } from '../../engine/drawing/texture.js';

export const RENDER_MODES = [
  ...['FitInside', 'Stretch', 'Cover', 'FullSizeCropped', 'FullSizeUncropped', 'Repeat', 'NineSlice'],
] as const;

/** Beyond this many copies along one axis, the copies are stretched. */
const MAX_COPIES = 512;
/** Larger than any side of an image. */
const KEY_STRIDE = 1 << 15;

/** @internal */
export interface LayoutRules {
  readonly mode: (typeof RENDER_MODES)[number];
  readonly pivot: readonly [x: number, y: number];
  /** Top, right, bottom and left, in pixels. They are 0 unless the mode is `NineSlice`. */
  readonly borders: readonly number[];
  readonly alpha: number;
}

class Axis {
  count = 0;
  /** For each span: its first pixel in the image times `KEY_STRIDE`, plus its number of pixels. */
  readonly crops: number[] = [];
  /** For each span: where it is drawn, from the start of the rectangle, and how long it is drawn. */
  readonly starts: number[] = [];
  readonly lengths: number[] = [];

  constructor(
    private readonly pixels: number,
    private readonly pivot: number,
    private readonly firstBorder: number,
    private readonly lastBorder: number,
  ) {}

  /** One span, aligned by the pivot. A crop is rounded to whole pixels. */
  place(size: number, scale: number, isCropped: boolean): void {
    const { pixels, pivot } = this;
    const length = isCropped ? Math.min(pixels * scale, size) : pixels * scale;
    const shown = isCropped && scale > 0 ? Math.max(Math.round(length / scale), 1) : pixels;
    this.count = 0;
    this.#add(Math.round(pivot * (pixels - shown)), shown, pivot * (size - length), length);
  }

  /** The two borders, with copies of the middle between them. The borders shrink if there is no space for them. */
  repeat(size: number): void {
    const { pixels, firstBorder, lastBorder } = this;
    const middle = pixels - firstBorder - lastBorder;
    const shrink = size < firstBorder + lastBorder ? size / (firstBorder + lastBorder) : 1;
    const end = size - lastBorder * shrink;
    const scale = Math.max((end - firstBorder) / (middle * MAX_COPIES), 1);
    this.count = 0;
    this.#add(0, firstBorder, 0, firstBorder * shrink);
    for (let start = firstBorder; middle > 0 && start < end; start += middle * scale) {
      const length = Math.min(middle * scale, end - start);
      this.#add(firstBorder, Math.max(Math.round(length / scale), 1), start, length);
    }
    this.#add(pixels - lastBorder, lastBorder, end, lastBorder * shrink);
  }

  #add(firstPixel: number, pixels: number, start: number, length: number): void {
    if (!(length > 0)) return;
    this.crops[this.count] = firstPixel * KEY_STRIDE + pixels;
    this.starts[this.count] = start;
    this.lengths[this.count++] = length;
  }
}

/** Cuts the tile of an LDtk entity into the pieces that fill a rectangle, as its `tileRenderMode` says. */
export class TileLayout {
  /** The entity's tile opacity, from 0 to 1. */
  readonly alpha: number;
  /** Whether the tile is repeated or sliced, so that its pieces lie edge to edge. */
  readonly repeats: boolean;
  readonly #texture: Texture;
  readonly #mode: LayoutRules['mode'];
  readonly #across: Axis;
  readonly #down: Axis;
  readonly #matrix = new Float64Array(6);
  /** The textures of the pieces, by their horizontal crop and then by their vertical crop. */
  readonly #pieces = new Map<number, Map<number, Texture>>();

  /** @internal */
  constructor(texture: Texture, { mode, pivot, borders: [top, right, bottom, left], alpha }: LayoutRules) {
    this.alpha = alpha;
    this.repeats = mode === 'Repeat' || mode === 'NineSlice';
    this.#texture = texture;
    this.#mode = mode;
    this.#across = new Axis(texture.width, pivot[0], left, right);
    this.#down = new Axis(texture.height, pivot[1], top, bottom);
  }

  /** Visits each piece, with the matrix that draws it from the unit square. The rectangle is centred on the origin. The matrix is reused. */
  forEachPiece(
    size: { readonly width: number; readonly height: number },
    visit: (texture: Texture, matrix: Float64Array) => void,
  ): void {
    const across = this.#across;
    const down = this.#down;
    const matrix = this.#matrix;
    this.#cut(size);
    for (let row = 0; row < down.count; row++) {
      for (let column = 0; column < across.count; column++) {
        matrix[0] = across.lengths[column];
        matrix[3] = down.lengths[row];
        matrix[4] = across.starts[column] - size.width / 2;
        matrix[5] = down.starts[row] - size.height / 2;
        visit(this.#pieceOf(across.crops[column], down.crops[row]), matrix);
      }
    }
  }

  #cut({ width, height }: { readonly width: number; readonly height: number }): void {
    const mode = this.#mode;
    if (this.repeats) {
      this.#across.repeat(width);
      this.#down.repeat(height);
      return;
    }
    const scaleX = width / this.#texture.width;
    const scaleY = height / this.#texture.height;
    const scale = mode === 'Cover' ? Math.max(scaleX, scaleY) : mode === 'FitInside' ? Math.min(scaleX, scaleY) : 1;
    const isCropped = mode === 'Cover' || mode === 'FullSizeCropped';
    this.#across.place(width, mode === 'Stretch' ? scaleX : scale, isCropped);
    this.#down.place(height, mode === 'Stretch' ? scaleY : scale, isCropped);
  }

  #pieceOf(cropX: number, cropY: number): Texture {
    const known = this.#pieces.get(cropX)?.get(cropY);
    if (known) return known;
    const [x, y] = [Math.floor(cropX / KEY_STRIDE), Math.floor(cropY / KEY_STRIDE)];
    const piece = this.#texture.frame({ x, y, width: cropX % KEY_STRIDE, height: cropY % KEY_STRIDE });
    this.#pieces.set(cropX, (this.#pieces.get(cropX) ?? new Map()).set(cropY, piece));
    return piece;
  }
}
