// All that drawing and picking know of cameras, so that a game with none does not bundle them.
import type { Entity } from '../ecs/fields.js';
import type { Affine } from '../geometry/box.js';
import type { DrawList } from './draw-list.js';

/** A mark for an entity that a pass does not show, nor anything below it. */
export const EXCLUDED = 1;
/** A mark for one that it shows away from its place. */
export const SHIFTED = 2;

/** One look at the world: through a camera, or at what is fixed to the screen. */
export interface RenderPass {
  /** By entity. */
  readonly marks: Uint8Array;
  /** Whether the page's elements follow what it shows. Of a scene's cameras, only the first has that. */
  readonly updatesOverlay: boolean;
  /** How far an entity is shifted, as x and y in its parent's pixels. It is good until the next call. */
  shiftOf(entity: Entity): Float64Array;
}

export interface CameraPasses {
  /** False while there is no camera. */
  readonly isUsed: boolean;
  /** Calls `paint` for each pass, back to front, with its matrix to the list's pixels. `outer` is the screen's. */
  draw(list: DrawList, outer: Affine, progress: number, paint: (matrix: Affine, pass: RenderPass) => void): void;
  /** Calls `visit` for each pass that shows at a point of the screen, front to back, until it returns true. */
  visitPassesAt(x: number, y: number, visit: (x: number, y: number, pass: RenderPass) => boolean): void;
  /** The middle of what the topmost first camera shows, into `out`. It is left alone if there is no camera. */
  readCenter(out: { x: number; y: number }): void;
  /** From an entity's parent's pixels to the screen's, for that entity, through the camera at a point of the screen. */
  readParentMatrix(entity: Entity, x: number, y: number, out: Affine): Affine;
}
