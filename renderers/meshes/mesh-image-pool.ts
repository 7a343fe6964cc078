import type { QuadList } from '../../engine/drawing/quad-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import type { Affine } from '../../engine/geometry/affine.js';
import type { MeshImages } from '../../engine/meshes/mesh-renderers.js';
import { canReadPixels } from '../canvas2d/read-pixels.js';
import { createScratch } from '../scratch-canvas.js';
import { MeshCanvas } from './mesh-canvas.js';

/** Sizes are rounded up to a multiple of this, so that a mesh that moves can keep its canvas. */
const SIZE_STEP = 64;
const OPAQUE_WHITE = -1;

/** Turns meshes into images for a custom renderer. The nth mesh of each frame gets the nth image. */
export class MeshImagePool implements MeshImages {
  readonly #canvas = new MeshCanvas(canReadPixels());
  readonly #textures: Texture[] = [];
  #used = 0;

  rasterize(list: QuadList, record: number, matrix: Affine): Texture | undefined {
    if (!this.#canvas.select(list, record, matrix, 0)) return undefined;
    const { area } = this.#canvas;
    const width = SIZE_STEP * Math.ceil(area.width / SIZE_STEP);
    const height = SIZE_STEP * Math.ceil(area.height / SIZE_STEP);
    const texture = this.#take(width, height);
    if (!texture) return undefined;
    const context = texture.source.context as CanvasRenderingContext2D;
    context.clearRect(0, 0, width, height);
    // The quad that shows the image has the tint, the alpha and the fill.
    this.#canvas.draw(context, OPAQUE_WHITE, 0);
    texture.source.revision = (texture.source.revision ?? 0) + 1;
    matrix.set([width, 0, 0, height, area.x, area.y]);
    return texture;
  }

  endFrame(): void {
    for (const { source } of this.#textures.splice(this.#used)) source.released = true;
    this.#used = 0;
  }

  #take(width: number, height: number): Texture | undefined {
    const old = this.#textures.at(this.#used);
    if (old?.width !== width || old.height !== height) {
      const context = createScratch(width, height);
      if (!context) return undefined;
      if (old) old.source.released = true;
      this.#textures[this.#used] = new Texture('a mesh', { image: context.canvas, width, height, context });
    }
    return this.#textures[this.#used++];
  }
}
