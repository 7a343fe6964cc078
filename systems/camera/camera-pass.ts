import { Camera } from '../../components/camera/camera.js';
import { CameraLayers } from '../../components/camera/camera-layers.js';
import { Parallax } from '../../components/camera/parallax.js';
import { ScreenFixed } from '../../components/camera/screen-fixed.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import { EXCLUDED, type RenderPass, SHIFTED } from '../../engine/drawing/camera-passes.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { CameraPose } from './camera-pose.js';

/** Which of a scene's entities a pass shows. A scene with no camera is shown `whole`. */
export type ScreenLayer = 'behind' | 'world' | 'front' | 'whole';

/** Says what one pass shows. There is one, which is set up anew for each. */
export class CameraPass implements RenderPass {
  readonly marks: Uint8Array;
  readonly pose = new CameraPose();
  updatesOverlay = true;
  readonly #world: InternalWorld;
  readonly #shift = new Float64Array(2);
  readonly #above = createAffine();
  readonly #scratch = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
    this.marks = new Uint8Array(world.entities.capacity + 1);
  }

  /** Returns false if it would show nothing. */
  selectScreenLayer(scene: number, band: ScreenLayer): boolean {
    const world = this.#world;
    const { sceneDepth, hierarchy } = world.entities;
    const { z } = world.columns(Transform);
    let isEmpty = band !== 'whole';
    this.#markRoots(scene, band === 'whole');
    for (const entity of world.query(ScreenFixed)) {
      const isBehind = world.has(entity, Transform) && z[entity] < 0;
      if (hierarchy.parent[entity] || sceneDepth[entity] !== scene || isBehind !== (band === 'behind')) continue;
      this.marks[entity] = 0;
      isEmpty = false;
    }
    this.updatesOverlay = true;
    return !isEmpty;
  }

  /** The pose is left to the caller. */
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

  shiftOf(entity: Entity): Float64Array {
    const world = this.#world;
    const { parent } = world.entities.hierarchy;
    const { x, y, originX, originY } = world.columns(Parallax);
    let across = (this.pose.x - originX[entity]) * (1 - x[entity]);
    let down = (this.pose.y - originY[entity]) * (1 - y[entity]);
    // What lies above it has taken up the rest of the camera's movement already.
    for (let link = parent[entity]; link; link = parent[link]) {
      if (!world.has(link, Parallax)) continue;
      across *= x[link];
      down *= y[link];
    }
    const above = readWorldMatrix(world, parent[entity], this.#above, this.#scratch);
    const area = above[0] * above[3] - above[1] * above[2];
    this.#shift[0] = (above[3] * across - above[2] * down) / area;
    this.#shift[1] = (above[0] * down - above[1] * across) / area;
    return this.#shift;
  }

  #markRoots(scene: number, areShown: boolean): void {
    const { marks } = this;
    const { sceneDepth, hierarchy, end } = this.#world.entities;
    marks.fill(0, 0, end);
    if (areShown && this.#world.scenes.depth === 1) return;
    for (let root = hierarchy.first[0]; root; root = hierarchy.next[root])
      if (!areShown || sceneDepth[root] !== scene) marks[root] = EXCLUDED;
  }
}
