// The interface through which drawing and picking use cameras, so that a game without cameras does not bundle them.
import type { Entity } from '../ecs/fields.js';
import type { Affine } from '../geometry/affine.js';
import type { DrawList } from './draw-list.js';

/** Marks an entity that a pass does not draw. Its descendants are not drawn either. */
export const EXCLUDED = 1;
/** Marks an entity that a pass draws at an offset from its position, as for parallax. */
export const SHIFTED = 2;

/** One render pass: the world through a camera, or the entities that are fixed to the screen. */
export interface RenderPass {
  /** `EXCLUDED`, `SHIFTED` or 0, indexed by entity. */
  readonly marks: Uint8Array;
  /** Whether this pass positions the HTML overlay. Only the first camera of a scene does. */
  readonly updatesOverlay: boolean;
  /** An entity's offset, as x and y in its parent's pixels. The result is valid until the next call. */
  shiftOf(entity: Entity): Float64Array;
  /** Adds an entity's offset to its entry in the resolved transforms. */
  applyShift(entity: Entity, transforms: Float32Array): void;
}

export interface CameraPasses {
  /** False while there is no camera. */
  readonly isUsed: boolean;
  /**
   * Calls `paint` for each pass, back to front, with the pass's matrix to the list's pixels. `outer` is the screen's
   * matrix.
   */
  draw(list: DrawList, outer: Affine, progress: number, paint: (matrix: Affine, pass: RenderPass) => void): void;
  /** Calls `paint` for one camera's view, stretched over the whole of a render texture's list. */
  drawView(list: DrawList, camera: Entity, progress: number, paint: (matrix: Affine, pass: RenderPass) => void): void;
  /** Calls `visit` for each pass that covers a point of the screen, front to back, until `visit` returns true. */
  visitPassesAt(x: number, y: number, visit: (x: number, y: number, pass: RenderPass) => boolean): void;
  /**
   * Writes into `out` the centre of the view of the first camera in the topmost scene that has one. With no camera,
   * `out` is unchanged.
   */
  readCenter(out: { x: number; y: number }): void;
  /** The matrix from the pixels of an entity's parent to the screen, through the camera at a point of the screen. */
  readParentMatrix(entity: Entity, x: number, y: number, out: Affine): Affine;
}
