import { mat2d } from 'gl-matrix';
import { Camera } from '../../components/camera/camera.js';
import { Transform } from '../../components/transform.js';
import type { RenderPass } from '../../engine/drawing/camera-passes.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Stage } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import { path } from '../../engine/geometry/path.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { clamp } from '../../engine/maths/scalars.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import { CameraPass } from './camera-pass.js';
import { CameraPose } from './camera-pose.js';
import { listCameras } from './list-cameras.js';

/** In device pixels. A wash of colour reaches this far past its clip, so that its soft edge is never seen. */
const OVERHANG = 2;

/** Draws each scene through its cameras. */
export class CameraRenderer {
  readonly #world: InternalWorld;
  readonly #pass: CameraPass;
  readonly #cameras: Entity[] = [];
  /** Where each camera was when the latest step began. */
  readonly #before: (CameraPose & { serial?: number })[] = [];
  readonly #matrix = createAffine();
  readonly #wash = path().rect(0, 0, 1, 1).fill('white').seal();
  readonly #washPlace = new Float32Array(6);

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#pass = new CameraPass(world);
  }

  savePreviousPoses(): void {
    const world = this.#world;
    for (const camera of world.query(Camera, Transform)) {
      this.#before[camera] ??= new CameraPose();
      this.#before[camera].read(world, camera).serial = world.entities.serial[camera];
    }
  }

  draw(list: DrawList, outer: Affine, progress: number, paint: (matrix: Affine, pass: RenderPass) => void): void {
    const world = this.#world;
    const pass = this.#pass;
    const { background, fade, fadeColor } = world.columns(Camera);
    for (let scene = 1; scene <= world.scenes.depth; scene++) {
      const cameras = listCameras(world, scene, this.#cameras);
      if (pass.selectScreenLayer(scene, cameras.length > 0 ? 'behind' : 'whole')) paint(outer, pass);
      for (let at = 0; at < cameras.length; at++) {
        this.#frame(list, outer, cameras[at], progress);
        this.#paintWash(list, background[cameras[at]], 1);
        pass.selectCameraView(cameras[at]);
        pass.updatesOverlay = at === 0;
        paint(this.#readMatrix(list, outer), pass);
      }
      list.clip(0, 0, list.width, list.height);
      if (cameras.length > 0 && pass.selectScreenLayer(scene, 'front')) paint(outer, pass);
      for (const camera of cameras) {
        if (!(fade[camera] > 0)) continue;
        this.#frame(list, outer, camera, progress);
        this.#paintWash(list, fadeColor[camera], fade[camera]);
      }
      list.clip(0, 0, list.width, list.height);
    }
  }

  /** Takes a camera's pose, part of the way through the step, and clips the list to its view. */
  #frame(list: DrawList, outer: Affine, camera: Entity, progress: number): void {
    const pose = this.#pass.pose.read(this.#world, camera);
    if (progress < 1 && this.#isSmoothed(camera)) pose.interpolateToward(this.#before[camera], 1 - progress);
    const { x, y, width, height } = pose.view;
    // A surface is a whole number of pixels, so a view of all of it may come out a fraction short.
    const isAll = width === this.#world.viewport.width && height === this.#world.viewport.height && x === 0 && y === 0;
    if (isAll) list.clip(0, 0, list.width, list.height);
    else
      list.clip(
        x * outer[0] + outer[4],
        y * outer[3] + outer[5],
        (x + width) * outer[0] + outer[4],
        (y + height) * outer[3] + outer[5],
      );
  }

  /** One that is locked on something jumps when that is teleported. */
  #isSmoothed(camera: Entity): boolean {
    const world = this.#world;
    const { follow, lag } = world.columns(Camera);
    if (this.#before[camera]?.serial !== world.entities.serial[camera] || !this.#glides(camera)) return false;
    return lag[camera] > 0 || this.#glides(follow[camera]);
  }

  #glides(entity: Entity): boolean {
    const world = this.#world;
    for (let link = entity; link; link = world.entities.hierarchy.parent[link])
      if (world.has(link, Transform) && !(world.drawing.stage as Stage).isInterpolated(link)) return false;
    return true;
  }

  #readMatrix(list: DrawList, outer: Affine): Affine {
    const matrix = this.#matrix;
    mat2d.multiply(matrix, outer, this.#pass.pose.readMatrix(matrix));
    // Or else things that stand still would each snap at a moment of their own, and shiver against each other.
    if (list.surface.pixelSnap && matrix[1] === 0)
      for (let axis = 4; axis < 6; axis++) matrix[axis] = Math.round(matrix[axis]);
    return matrix;
  }

  #paintWash(list: DrawList, color: number, strength: number): void {
    const alpha = Math.round((255 - (color >>> 24)) * clamp(strength, 0, 1));
    if (alpha === 0) return;
    const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
    const place = this.#washPlace;
    place[0] = right - left + 2 * OVERHANG;
    place[3] = bottom - top + 2 * OVERHANG;
    place[4] = left - OVERHANG;
    place[5] = top - OVERHANG;
    list.addVectorGraphic(this.#wash, place, 0, color & WHITE, alpha);
  }
}
