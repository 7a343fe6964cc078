import { ADD } from '../../engine/drawing/blend.js';
import { QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { TextureSource } from '../../engine/drawing/texture.js';
import { Box, UNIT_SQUARE } from '../../engine/geometry/box.js';
import type { ListedMesh } from '../../engine/meshes/listed-mesh.js';
import { readPixels } from '../canvas2d/read-pixels.js';
import { drawClippedTriangles } from './draw-clipped-triangles.js';
import { colorMesh, placeMesh, readUniforms } from './mesh-uniforms.js';
import { ReferenceRasterizer } from './reference-rasterizer.js';

const WHITE_TEXEL = Uint8ClampedArray.of(255, 255, 255, 255);

/** Rasterises one mesh at a time into the top left corner of a canvas. */
export class MeshCanvas {
  /** The pixels of the list that the mesh may cover. */
  readonly area = { x: 0, y: 0, width: 0, height: 0 };
  readonly #canRead: boolean;
  readonly #rasterizer = new ReferenceRasterizer();
  readonly #box = new Box();
  readonly #texels = new WeakMap<
    TextureSource,
    { revision: number | undefined; data: Uint8ClampedArray | undefined }
  >();
  #image: ImageData | undefined;
  #mesh: ListedMesh | undefined;

  constructor(canRead: boolean) {
    this.#canRead = canRead;
  }

  /** Chooses a record, with the matrix at index `at` in place of its own. Returns false if it covers no pixel. */
  select(list: QuadList, record: number, matrix: Float32Array | Float64Array, at: number): boolean {
    const { area } = this;
    const rasterizer = this.#rasterizer;
    const box = this.#box.clear().addTransformed(UNIT_SQUARE, matrix, at);
    area.x = Math.max(Math.floor(box.x), 0);
    area.y = Math.max(Math.floor(box.y), 0);
    area.width = Math.min(Math.ceil(box.right), list.width) - area.x;
    area.height = Math.min(Math.ceil(box.bottom), list.height) - area.y;
    this.#mesh = readUniforms(rasterizer.uniforms, list, record);
    placeMesh(rasterizer.uniforms, this.#mesh, matrix, at);
    rasterizer.smooth = list.isSmooth(this.#mesh);
    rasterizer.isAdditive = list.blends[list.words[record * QUAD_WORDS + TEXTURE_WORD]] === ADD;
    return area.width > 0 && area.height > 0;
  }

  /**
   * Draws the chosen record with this colour word and solid fill, on a canvas that is at least as large as `area`.
   * Returns false if the image cannot be read, and so has been drawn without them.
   */
  draw(context: CanvasRenderingContext2D, color: number, fill: number): boolean {
    const { width, height } = this.area;
    const mesh = this.#mesh as ListedMesh;
    const rasterizer = this.#rasterizer;
    const texels = mesh.texture ? this.#texelsOf(mesh.source) : WHITE_TEXEL;
    if (!texels) {
      context.imageSmoothingEnabled = rasterizer.smooth;
      drawClippedTriangles(context, mesh, rasterizer.uniforms, this.area);
      return false;
    }
    let image = this.#image;
    if (!image || image.width < width || image.height < height)
      image = context.createImageData(Math.max(width, image?.width ?? 0), Math.max(height, image?.height ?? 0));
    this.#image = image;
    colorMesh(rasterizer.uniforms, color, fill);
    rasterizer.draw(mesh, texels, this.area, image);
    context.putImageData(image, 0, 0, 0, 0, width, height);
    return true;
  }

  /** Returns an image's premultiplied bytes, or undefined if they cannot be read. */
  #texelsOf(source: TextureSource): Uint8ClampedArray | undefined {
    const known = this.#texels.get(source);
    // A render texture's image changes its size when it moves to another renderer.
    const hasSize = !known?.data || known.data.length === 4 * source.width * source.height;
    if (known && known.revision === source.revision && hasSize) return known.data;
    const data = this.#canRead ? readPixels(source) : undefined;
    for (let at = 0; data && at < data.length; at += 4)
      for (let channel = at; channel < at + 3; channel++) data[channel] *= data[at + 3] / 255;
    this.#texels.set(source, { revision: source.revision, data });
    return data;
  }
}
