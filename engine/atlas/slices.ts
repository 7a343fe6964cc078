import type { Texture } from '../drawing/texture.js';
import { emptyPart, partOf } from '../drawing/texture-parts.js';
import type { Rectangle } from '../geometry/box.js';

/** A slice's geometry from `frame` until the next key, in image pixels. */
export interface SliceKey {
  readonly frame: number;
  /** Relative to the top left corner of the untrimmed frame. It is empty while the slice is hidden. */
  readonly bounds: Rectangle;
  /** The stretchable centre of a nine-slice. It and `pivot` are relative to the top left corner of `bounds`. */
  readonly center?: Rectangle;
  readonly pivot?: { readonly x: number; readonly y: number };
}

/** A named region of a frame, with its borders in CSS pixels. Spread it into a `NineSlice`. */
export interface AtlasSlice {
  readonly texture: Texture;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function cutSlice(key: string, frame: Texture, { bounds, center, pivot }: SliceKey): AtlasSlice {
  const [x, y, width, height] = [bounds.x, bounds.y, bounds.width, bounds.height].map(Math.round);
  const pivotFractions = pivot && width > 0 && height > 0 ? { pivotX: pivot.x / width, pivotY: pivot.y / height } : {};
  const texture =
    partOf(frame, [x, x + width], [y, y + height], { key, ...pivotFractions }) ??
    emptyPart(key, frame, { trim: { x: 0, y: 0, width, height }, ...pivotFractions });
  const inner = center ?? { x: 0, y: 0, width, height };
  const borders = [inner.x, inner.y, width - inner.x - inner.width, height - inner.y - inner.height];
  const [left, top, right, bottom] = borders.map((border) => Math.max(border, 0) / (frame.source.density ?? 1));
  return Object.freeze({ texture, left, top, right, bottom });
}
