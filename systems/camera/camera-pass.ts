import { Camera } from '../../components/camera/camera.js';
import { CameraLayers } from '../../components/camera/camera-layers.js';
import { Parallax } from '../../components/camera/parallax.js';
import { ScreenFixed } from '../../components/camera/screen-fixed.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import { EXCLUDED, type RenderPass, SHIFTED } from '../../engine/drawing/camera-passes.js';
import { TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { CameraPose } from './camera-pose.js';

/**
 * The entities that a pass draws directly in screen space: the `ScreenFixed` ones `behind` or in `front` of the
 * cameras, or `all` entities of a scene that has no camera.
 */
export type ScreenLayer = 'behind' | 'front' | 'all';

/** Marks the entities that one render pass excludes or shifts. A single instance is reused for every pass. */
export class CameraPass implements RenderPass {
  readonly marks: Uint8Array;
  readonly pose = new CameraPose();
  updatesOverlay = true;
  /** The offset, in world pixels, of the entity that was given to `hold`. */
  readonly heldShift = new Float64Array(2);
  #held: Entity = 0;
  readonly #world: InternalWorld;
  readonly #shift = new Float64Array(2);
  readonly #parentMatrix = createAffine();
  readonly #scratch = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
    this.marks = world.entities.createArray(Uint8Array);
  }

  /** Sets the pass up to draw one screen-space layer of a scene. Returns false if that layer is empty. */
  selectScreenLayer(scene: number, layer: ScreenLayer): boolean {
    const world = this.#world;
    const { sceneDepth, hierarchy } = world.entities;
    const { z } = world.columns(Transform);
    let isEmpty = layer !== 'all';
    this.#markRoots(scene, layer === 'all');
    for (const entity of world.query(ScreenFixed)) {
      const isBehind = world.has(entity, Transform) && z[entity] < 0;
      if (hierarchy.parent[entity] || sceneDepth[entity] !== scene || isBehind !== (layer === 'behind')) continue;
      this.marks[entity] = 0;
      isEmpty = false;
    }
    this.updatesOverlay = true;
    return !isEmpty;
  }

  /** Sets the pass up to draw what a camera sees. The caller must update `pose` itself. */
  selectCameraView(camera: Entity): void {
    const world = this.#world;
    const { marks } = this;
    const { sceneDepth, hierarchy } = world.entities;
    const { bits } = world.columns(CameraLayers);
    const sees = world.columns(Camera).sees[camera];
    this.#markRoots(sceneDepth[camera], true);
    for (const entity of world.query(Parallax)) marks[entity] ||= SHIFTED;
    for (const entity of world.query(ScreenFixed)) if (!hierarchy.parent[entity]) marks[entity] = EXCLUDED;
    for (const entity of world.query(CameraLayers)) if (!(bits[entity] & sees)) marks[entity] = EXCLUDED;
  }

  /** Draws an entity and its descendants at the offset `heldShift`, until the next pass is selected. */
  hold(entity: Entity): void {
    this.#held = entity;
    this.marks[entity] ||= SHIFTED;
  }

  shiftOf(entity: Entity): Float64Array {
    const world = this.#world;
    const { parent } = world.entities.hierarchy;
    const { x, y, originX, originY } = world.columns(Parallax);
    const hasParallax = entity !== this.#held || world.has(entity, Parallax);
    let shiftX = hasParallax ? (this.pose.x - originX[entity]) * (1 - x[entity]) : 0;
    let shiftY = hasParallax ? (this.pose.y - originY[entity]) * (1 - y[entity]) : 0;
    // Nested parallax factors multiply: each ancestor has already applied its own part of the shift.
    for (let ancestor = parent[entity]; ancestor; ancestor = parent[ancestor]) {
      if (!world.has(ancestor, Parallax)) continue;
      shiftX *= x[ancestor];
      shiftY *= y[ancestor];
    }
    if (entity === this.#held) {
      shiftX += this.heldShift[0];
      shiftY += this.heldShift[1];
    }
    const parentMatrix = readWorldMatrix(world, parent[entity], this.#parentMatrix, this.#scratch);
    const determinant = parentMatrix[0] * parentMatrix[3] - parentMatrix[1] * parentMatrix[2];
    this.#shift[0] = (parentMatrix[3] * shiftX - parentMatrix[2] * shiftY) / determinant;
    this.#shift[1] = (parentMatrix[0] * shiftY - parentMatrix[1] * shiftX) / determinant;
    return this.#shift;
  }

  applyShift(entity: Entity, transforms: Float32Array): void {
    const parentAt = this.#world.entities.hierarchy.parent[entity] * TRANSFORM_STRIDE;
    const shift = this.shiftOf(entity);
    for (let axis = 0; axis < 2; axis++)
      transforms[entity * TRANSFORM_STRIDE + 4 + axis] +=
        transforms[parentAt + axis] * shift[0] + transforms[parentAt + 2 + axis] * shift[1];
  }

  /** Clears all marks, then excludes the root entities of other scenes. Without `areShown`, excludes every root. */
  #markRoots(scene: number, areShown: boolean): void {
    const { marks } = this;
    const { sceneDepth, hierarchy, end } = this.#world.entities;
    marks.fill(0, 0, end);
    this.#held = 0;
    if (areShown && this.#world.scenes.depth === 1) return;
    for (let root = hierarchy.first[0]; root; root = hierarchy.next[root])
      if (!areShown || sceneDepth[root] !== scene) marks[root] = EXCLUDED;
  }
}
