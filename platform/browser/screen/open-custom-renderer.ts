import { type DrawCommand, type DrawMesh, ListFrame } from '../../../engine/drawing/list-frame.js';
import type { Renderer } from '../../../engine/drawing/renderer.js';
import type { MeshImages } from '../../../engine/meshes/mesh-renderers.js';
import type { BuiltInRenderer } from '../../../renderers/built-in-renderer.js';

/** Opens a game's own renderer, and adapts it to the interface of the built-in renderers. */
export function openCustomRenderer(
  renderer: Renderer,
  canvas: HTMLCanvasElement,
  drawCommand: DrawCommand,
  warn: (message: string) => void,
): BuiltInRenderer {
  let meshImages: MeshImages | undefined;
  const drawMesh: DrawMesh = (mesh, list, record, matrix) => {
    if (!meshImages)
      warn(`the renderer "${renderer.name}" has no "mesh" method, so it gets each mesh as an image, which is slow`);
    meshImages ??= mesh.renderers.openImages();
    return meshImages.rasterize(list, record, matrix);
  };
  renderer.open?.(canvas);
  return {
    report: { renderer: renderer.name, path: renderer.name, drawCalls: 0 },
    takesCommands: true,
    draw(list) {
      renderer.draw(new ListFrame(list, drawCommand, drawMesh));
      meshImages?.endFrame();
    },
    close: () => renderer.close?.(),
  };
}
