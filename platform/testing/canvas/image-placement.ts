// `@napi-rs/canvas` ignores a PNG's orientation and an AVIF's crop. This applies them, so that it matches Chromium.
import { readAvifLayout } from '../../../assets/formats/avif-layout.js';
import { viewOf } from '../../../assets/formats/bytes.js';
import { readOrientation, withoutChunks } from '../../../assets/formats/image-chunks.js';
import { describeOrientation } from '../../../engine/drawing/exif-orientation.js';

type Size = { width: number; height: number };

/** The size of the canvas for a decoded image, and the transform to draw the image with. */
export interface ImagePlacement extends Size {
  readonly matrix: [number, number, number, number, number, number];
}

/** Returns a copy of a file without an EXIF orientation or a crop, so that no version of the decoder applies them. */
export function withoutPlacement(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(withoutChunks(bytes, ['eXIf', 'Exif']));
  const { aperture, codedWidth = 0, codedHeight = 0 } = readAvifLayout(copy) ?? {};
  if (aperture && aperture.length >= 32)
    for (const [index, value] of [codedWidth, 1, codedHeight, 1, 0, 1, 0, 1].entries())
      viewOf(aperture).setUint32(4 * index, value);
  return copy;
}

/** `decoded` is the size of what `withoutPlacement(bytes)` decodes to. */
export function placeImage(bytes: Uint8Array, decoded: Size): ImagePlacement {
  const avif = readAvifLayout(bytes);
  if (avif) {
    const { width, height, keepsRight, keepsBottom } = avif;
    const [x, y] = [keepsRight ? width - decoded.width : 0, keepsBottom ? height - decoded.height : 0];
    return { width, height, matrix: [1, 0, 0, 1, x, y] };
  }
  const { swapsAxes, flipsX, flipsY } = describeOrientation(readOrientation(bytes));
  const [width, height] = swapsAxes ? [decoded.height, decoded.width] : [decoded.width, decoded.height];
  const [scaleX, x] = flipsX ? [-1, width] : [1, 0];
  const [scaleY, y] = flipsY ? [-1, height] : [1, 0];
  return { width, height, matrix: swapsAxes ? [0, scaleY, scaleX, 0, x, y] : [scaleX, 0, 0, scaleY, x, y] };
}
