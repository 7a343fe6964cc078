import { COLOR_WORD, QUAD_WORDS, type QuadList, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import type { CanvasMeshes } from '../../engine/meshes/mesh-renderers.js';
import { createScratch } from '../scratch-canvas.js';
import { MeshCanvas } from './mesh-canvas.js';

/** Draws meshes on the `drawImage` path. Each one is rasterised on a layer, which is then drawn like any other image. */
export class CanvasMeshPainter implements CanvasMeshes {
  readonly #canvas: MeshCanvas;
  #layer: CanvasRenderingContext2D | null = null;

  constructor(canRead: boolean) {
    this.#canvas = new MeshCanvas(canRead);
  }

  draw(context: CanvasRenderingContext2D, list: QuadList, record: number): void {
    const at = record * QUAD_WORDS;
    if (!this.#canvas.select(list, record, list.floats, at)) return;
    const { x, y, width, height } = this.#canvas.area;
    const layer = this.#layerOf(width, height);
    if (!layer) return;
    const alpha = context.globalAlpha;
    const hasAlpha = this.#canvas.draw(layer, list.words[at + COLOR_WORD], list.fills[list.words[at + TEXTURE_WORD]]);
    // The alpha applies to each triangle, as on the other paths, and not to the finished layer.
    if (hasAlpha) context.globalAlpha = 1;
    context.resetTransform();
    context.drawImage(layer.canvas, 0, 0, width, height, x, y, width, height);
    context.globalAlpha = alpha;
  }

  #layerOf(width: number, height: number): CanvasRenderingContext2D | null {
    const canvas = this.#layer?.canvas;
    if (!canvas || canvas.width < width || canvas.height < height)
      this.#layer = createScratch(Math.max(width, canvas?.width ?? 0), Math.max(height, canvas?.height ?? 0));
    return this.#layer;
  }
}
