import { describe } from '../../../engine/describe.js';
import { viewOf } from '../bytes.js';
import { inflate } from '../maps/tiled/inflate.js';
import { blendPixel, multiply } from './blend.js';
import type { Block, Cel, Frame, Layer, Sprite, TileMasks } from './sprite.js';

const MAX_DECOMPRESSED_BYTES = 2 ** 28;
/** Linked cels and tiles take almost no space in a file, so the work of drawing them has its own limit. */
const MAX_DRAWN_PIXELS = 2 ** 28;

/** A cel's pixels in the sprite's colour format. `offsetOf` gives a pixel's offset in `data`, or -1 if it is empty. */
interface CelImage {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  offsetOf(x: number, y: number): number;
}

function decompress({ location, data }: Block, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let length = 0;
  try {
    const append = (chunk: Uint8Array): void => {
      output.set(chunk, length);
      length += chunk.length;
    };
    inflate(data, append, () => output.subarray(0, length));
  } catch (cause) {
    throw new SyntaxError(`${location}: its compressed pixels are damaged`, { cause });
  }
  return output.subarray(0, length);
}

/** Composites the visible layers of a sprite's frames into RGBA pixels. */
export class FrameRenderer {
  readonly #decoded = new Map<Block, Uint8Array>();
  readonly #pixel = new Uint8Array(4);
  #decompressedBytes = 0;
  #drawnPixels = 0;

  constructor(private readonly sprite: Sprite) {}

  render(frame: Frame): Uint8Array {
    const { layers, composesGroups } = this.sprite;
    const children = new Map<Layer | undefined, Layer[]>();
    // Adds a layer to its group, and on the first such call adds that group to its own parent.
    const add = (layer: Layer): void => {
      const parent = composesGroups ? layer.parent : undefined;
      if (parent && !children.has(parent)) add(parent);
      if (!children.has(parent)) children.set(parent, []);
      children.get(parent)?.push(layer);
    };
    for (const index of frame.cels.keys()) if (layers[index].isVisible) add(layers[index]);
    return this.#renderGroup(frame, children, undefined);
  }

  #renderGroup(frame: Frame, children: Map<Layer | undefined, Layer[]>, group: Layer | undefined): Uint8Array {
    const { width, height } = this.sprite;
    this.#spend(width * height);
    const target = new Uint8Array(4 * width * height);
    const zIndexOf = ({ index }: Layer): number => frame.cels.get(index)?.zIndex ?? 0;
    const ordered = (children.get(group) ?? []).sort(
      (one, other) => one.index + zIndexOf(one) - other.index - zIndexOf(other) || zIndexOf(one) - zIndexOf(other),
    );
    for (const layer of ordered) {
      const cel = frame.cels.get(layer.index);
      if (cel) this.#drawCel(target, frame, layer, cel);
      else this.#drawGroup(target, this.#renderGroup(frame, children, layer), layer);
    }
    return target;
  }

  #drawGroup(target: Uint8Array, pixels: Uint8Array, { opacity, blendMode }: Layer): void {
    for (let offset = 0; offset < pixels.length; offset += 4) {
      for (let channel = 0; channel < 4; channel++) this.#pixel[channel] = pixels[offset + channel];
      blendPixel(target, offset, this.#pixel, opacity, blendMode);
    }
  }

  #drawCel(target: Uint8Array, { palette }: Frame, layer: Layer, cel: Cel): void {
    const { width, height, bytesPerPixel, transparentIndex } = this.sprite;
    const image = cel.masks ? this.#tilemapImage(layer, cel.block, cel.masks) : this.#plainImage(cel.block);
    const [left, right] = [Math.max(cel.x, 0), Math.min(cel.x + image.width, width)];
    const [top, bottom] = [Math.max(cel.y, 0), Math.min(cel.y + image.height, height)];
    if (left >= right || top >= bottom) return;
    this.#spend((right - left) * (bottom - top));
    const [{ data }, pixel, opacity] = [image, this.#pixel, multiply(cel.opacity, layer.opacity)];
    for (let y = top; y < bottom; y++)
      for (let x = left; x < right; x++) {
        const offset = image.offsetOf(x - cel.x, y - cel.y);
        if (offset < 0 || (bytesPerPixel === 1 && data[offset] === transparentIndex && !layer.isBackground)) continue;
        for (let channel = 0; channel < 4; channel++) {
          if (bytesPerPixel === 1) pixel[channel] = palette[4 * data[offset] + channel];
          // A greyscale pixel is a level and an alpha.
          else pixel[channel] = data[offset + (bytesPerPixel === 4 ? channel : channel === 3 ? 1 : 0)];
        }
        blendPixel(target, 4 * (y * width + x), pixel, opacity, layer.blendMode);
      }
  }

  #plainImage(block: Block): CelImage {
    const [{ width, height }, { bytesPerPixel }] = [block, this.sprite];
    const data = this.#decode(block, bytesPerPixel);
    return { width, height, data, offsetOf: (x, y) => (y * width + x) * bytesPerPixel };
  }

  #tilemapImage({ name, tilesetId = -1 }: Layer, block: Block, masks: TileMasks): CelImage {
    const tileset = this.sprite.tilesets.get(tilesetId);
    if (!tileset?.block)
      throw new SyntaxError(`${block.location}: the tiles of the layer ${describe(name)} are not in this file`);
    const [tiles, cells] = [this.#plainImage(tileset.block), viewOf(this.#decode(block, 4))];
    const [tileWidth, { tileHeight }] = [tiles.width, tileset];
    const offsetOf = (x: number, y: number): number => {
      const cell = cells.getUint32(4 * (Math.floor(y / tileHeight) * block.width + Math.floor(x / tileWidth)), true);
      const across = cell & masks.flipX ? tileWidth - 1 - (x % tileWidth) : x % tileWidth;
      const down = cell & masks.flipY ? tileHeight - 1 - (y % tileHeight) : y % tileHeight;
      const column = cell & masks.flipDiagonal ? down : across;
      const row = cell & masks.flipDiagonal ? across : down;
      const tileTop = ((cell & masks.id) >>> 0) * tileHeight;
      return column < tileWidth && row < tileHeight && tileTop < tiles.height
        ? tiles.offsetOf(column, tileTop + row)
        : -1;
    };
    return { width: block.width * tileWidth, height: block.height * tileHeight, data: tiles.data, offsetOf };
  }

  #decode(block: Block, bytesPerItem: number): Uint8Array {
    const { location, width, height } = block;
    const size = width * height * bytesPerItem;
    let data = this.#decoded.get(block);
    if (data) return data;
    this.#decompressedBytes += size;
    if (this.#decompressedBytes > MAX_DECOMPRESSED_BYTES)
      throw new RangeError(
        `${location}: its size of ${width}x${height} takes the file past its limit of 256 MB of pixels`,
      );
    data = block.isCompressed && size > 0 ? decompress(block, size) : block.data;
    if (data.length < size)
      throw new SyntaxError(`${location}: it has ${data.length} bytes of pixels, but ${width}x${height} needs ${size}`);
    this.#decoded.set(block, data);
    return data;
  }

  #spend(pixels: number): void {
    this.#drawnPixels += pixels;
    if (this.#drawnPixels > MAX_DRAWN_PIXELS)
      throw new RangeError(`its layers and frames have more pixels than the limit of ${MAX_DRAWN_PIXELS}`);
  }
}
