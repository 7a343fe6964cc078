import { type Drawable, Texture } from '../../engine/drawing/texture.js';
import type { MeshRenderers } from '../../engine/meshes/mesh-renderers.js';
import { createScratch, hasCanvas } from '../scratch-canvas.js';
import { CanvasMeshPainter } from './canvas-mesh-painter.js';
import { openCompositorMeshes } from './compositor-mesh-painter.js';
import { MeshImagePool } from './mesh-image-pool.js';
import { WebglMeshPainter } from './webgl-mesh-painter.js';

/** Its canvas is created when a renderer first reads it, because a headless game has none. */
class BlankSource {
  readonly width = 1;
  readonly height = 1;
  #image: Drawable | null = null;

  get image(): Drawable | null {
    const context = this.#image || !hasCanvas() ? null : createScratch(1, 1);
    if (!context) return this.#image;
    context.fillStyle = '#fff';
    context.fillRect(0, 0, 1, 1);
    this.#image = context.canvas;
    return this.#image;
  }
}

export const MESH_RENDERERS: MeshRenderers = {
  blank: new Texture('a mesh', new BlankSource()),
  openCanvas: (canRead) => new CanvasMeshPainter(canRead),
  openCompositor: openCompositorMeshes,
  openWebgl: (gl) => new WebglMeshPainter(gl),
  openImages: () => new MeshImagePool(),
};
