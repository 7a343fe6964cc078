import type { DrawList } from '../engine/drawing/draw-list.js';
import type { RenderTargets } from '../engine/drawing/render-targets.js';
import type { DrawReport } from '../engine/game/host.js';
import type { Mipmaps } from './mipmaps/mipmaps.js';

/** Callbacks through which a renderer reports problems to its host. */
export interface RendererEvents {
  warn(message: string): void;
  /** The context was lost. Frames are dropped until `restored` is called. */
  lost(): void;
  /** The context was restored, and the canvas is blank. */
  restored(): void;
  /** An image was left out of a frame for this reason. The other renderer can draw that image. */
  cannotDraw(reason: string): void;
}

/** A renderer that reads the draw list's arrays directly. */
export interface BuiltInRenderer {
  readonly report: DrawReport;
  /** The estimated milliseconds that the browser spends on a frame after `draw` has returned. */
  readonly deferredCost?: number;
  /** Whether the renderer accepts paths, text and groups. Otherwise lists are flattened to quads first. */
  readonly takesCommands?: boolean;
  /** The renderer's own render targets, if it has any. It is another object after a lost context. */
  readonly targets?: RenderTargets;
  /** Present if the renderer draws faster when mipmaps share images. */
  readonly packMipmap?: Mipmaps['pack'];
  draw(list: DrawList): void;
  close(): void;
}
