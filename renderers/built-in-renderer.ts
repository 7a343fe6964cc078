import type { DrawList } from '../engine/drawing/draw-list.js';
import type { DrawReport } from '../engine/game/host.js';

/** How a renderer tells its host of trouble. */
export interface RendererEvents {
  warn(message: string): void;
  /** The context has gone. Frames are dropped until `restored`. */
  lost(): void;
  /** The context is back, with no picture on it. */
  restored(): void;
  /** An image was left out of a frame for this reason, and would not be on the other renderer. */
  cannotDraw(reason: string): void;
}

/** A renderer that reads the draw list's arrays directly. */
export interface BuiltInRenderer {
  readonly report: DrawReport;
  /** Milliseconds that the browser is thought to spend on a frame after `draw` has returned. */
  readonly deferredCost?: number;
  /** Unless this is set, it is given lists of quads alone. */
  readonly takesCommands?: boolean;
  draw(list: DrawList): void;
  close(): void;
}
