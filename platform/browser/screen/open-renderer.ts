import { messageOf } from '../../../engine/describe.js';
import type { DrawCommand } from '../../../engine/drawing/list-frame.js';
import type { Renderer } from '../../../engine/drawing/renderer.js';
import type { BuiltInRenderer, RendererEvents } from '../../../renderers/built-in-renderer.js';
import { type Canvas2dOptions, openCanvas2d } from '../../../renderers/canvas2d/canvas2d-renderer.js';
import type { WebglOptions } from '../../../renderers/webgl/webgl-renderer.js';

export type RendererKind = 'canvas2d' | 'webgl' | Renderer;

/** Returns undefined if the canvas cannot provide the context that this kind of renderer needs. */
export async function openRenderer(
  kind: RendererKind,
  canvas: HTMLCanvasElement,
  options: Canvas2dOptions & WebglOptions & { readonly drawCommand: DrawCommand },
  events: RendererEvents,
): Promise<BuiltInRenderer | undefined> {
  if (typeof kind === 'object')
    return (await import('./open-custom-renderer.js')).openCustomRenderer(
      kind,
      canvas,
      options.drawCommand,
      events.warn,
    );
  try {
    if (kind === 'canvas2d') return openCanvas2d(canvas, options, events);
    const { openWebgl } = await import('../../../renderers/webgl/webgl-renderer.js');
    return openWebgl(canvas, options, events);
  } catch (error) {
    events.warn(`the ${kind} renderer could not start: ${messageOf(error)}`);
    return undefined;
  }
}
