import { type DrawCommand, ListFrame } from '../../../engine/drawing/list-frame.js';
import type { Renderer } from '../../../engine/drawing/renderer.js';
import type { BuiltInRenderer } from '../../../renderers/built-in-renderer.js';

/** Opens a game's own renderer, and adapts it to the interface of the built-in renderers. */
export function openCustomRenderer(
  renderer: Renderer,
  canvas: HTMLCanvasElement,
  drawCommand: DrawCommand,
): BuiltInRenderer {
  renderer.open?.(canvas);
  return {
    report: { renderer: renderer.name, path: renderer.name, drawCalls: 0 },
    takesCommands: true,
    draw: (list) => renderer.draw(new ListFrame(list, drawCommand)),
    close: () => renderer.close?.(),
  };
}
