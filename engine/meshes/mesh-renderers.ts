// The code that draws meshes travels with each geometry. So every host can draw a mesh with no wiring, and a game that
// creates no geometry bundles none of that code.
import type { ClipEdges } from '../drawing/clips.js';
import type { QuadList } from '../drawing/quad-list.js';
import type { Texture } from '../drawing/texture.js';
import type { Affine } from '../geometry/affine.js';

export interface CanvasMeshes {
  /** Draws one record with the context's current alpha, blend mode and clip. It changes the context's transform. */
  draw(context: CanvasRenderingContext2D, list: QuadList, record: number): void;
}

export interface CompositorMeshes {
  /** Like `Compositor.drawQuads`, for a range that may hold meshes. */
  draw(list: QuadList, frame: number, clip: ClipEdges, from: number, to: number, inFront: boolean): void;
}

export interface WebglMeshes {
  /** Draws one record, whose image is bound to unit 0. `finish` is the GLSL of a blend mode that reads the backdrop. */
  draw(list: QuadList, record: number, isOffscreen: boolean, finish: string | undefined): void;
}

/** Rasterises meshes for a custom renderer that has no `mesh` method. */
export interface MeshImages {
  /**
   * `matrix` is the record's matrix to device pixels. It is replaced by the matrix of the quad that shows the result.
   */
  rasterize(list: QuadList, record: number, matrix: Affine): Texture | undefined;
  /** Releases the images that the frame has not used. */
  endFrame(): void;
}

export interface MeshRenderers {
  /** One white texel, for a mesh that has no texture. */
  readonly blank: Texture;
  openCanvas(canRead: boolean): CanvasMeshes;
  /** Returns undefined if the browser cannot run the kernel for meshes. */
  openCompositor(compositor: object): CompositorMeshes | undefined;
  openWebgl(gl: WebGL2RenderingContext): WebglMeshes;
  openImages(): MeshImages;
}
