import { mat2d } from 'gl-matrix';
import { Camera } from '../../components/camera/camera.js';
import { Transform } from '../../components/transform.js';
import type { RenderPass } from '../../engine/drawing/camera-passes.js';
import { addVectorGraphic } from '../../engine/drawing/draw-commands.js';
import type { DrawList } from '../../engine/drawing/draw-list.js';
import type { Stage } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import { Box } from '../../engine/geometry/box.js';
import { path } from '../../engine/geometry/path.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { clamp } from '../../engine/maths/scalars.js';
import { WHITE } from '../../engine/maths/stored-color.js';
import { CameraPass } from './camera-pass.js';
import { screenOf } from './camera-pose.js';
import { FollowSnap, PreviousPose } from './follow-snap.js';
import { listCameras } from './list-cameras.js';

/** A background or fade extends this many device pixels past its clip, which hides its antialiased edge. */
const FILL_MARGIN = 2;

/** Draws each scene through its cameras. */
export class CameraRenderer {
  readonly #world: InternalWorld;
  readonly #pass: CameraPass;
  readonly #followSnap: FollowSnap;
  readonly #cameras: Entity[] = [];
  /** Each camera's pose at the start of the latest step, indexed by entity. */
  readonly #previousPoses: PreviousPose[] = [];
  readonly #matrix = createAffine();
  readonly #textureMatrix = createAffine();
  readonly #viewport = new Box();
  readonly #unitSquare = path().rect(0, 0, 1, 1).fill('white').seal();
  readonly #fillMatrix = new Float32Array(6);

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#pass = new CameraPass(world);
    this.#followSnap = new FollowSnap(world, this.#pass);
  }

  savePreviousPoses(): void {
    const world = this.#world;
    for (const camera of world.query(Camera, Transform)) {
      this.#previousPoses[camera] ??= new PreviousPose();
      this.#previousPoses[camera].save(world, camera);
    }
  }

  draw(
    list: DrawList,
    screenMatrix: Affine,
    progress: number,
    paint: (matrix: Affine, pass: RenderPass) => void,
  ): void {
    const world = this.#world;
    const pass = this.#pass;
    const { fade, fadeColor } = world.columns(Camera);
    for (let scene = 1; scene <= world.scenes.depth; scene++) {
      const cameras = listCameras(world, scene, this.#cameras);
      if (pass.selectScreenLayer(scene, cameras.length > 0 ? 'behind' : 'all')) paint(screenMatrix, pass);
      for (let index = 0; index < cameras.length; index++) {
        this.#drawCamera(list, screenMatrix, cameras[index], progress, index === 0, paint);
      }
      list.clip(0, 0, list.width, list.height);
      if (cameras.length > 0 && pass.selectScreenLayer(scene, 'front')) paint(screenMatrix, pass);
      for (const camera of cameras) {
        if (!(fade[camera] > 0)) continue;
        this.#beginCamera(list, screenMatrix, camera, progress);
        this.#fillViewport(list, fadeColor[camera], fade[camera]);
      }
      list.clip(0, 0, list.width, list.height);
    }
  }

  drawView(list: DrawList, camera: Entity, progress: number, paint: (matrix: Affine, pass: RenderPass) => void): void {
    const { fade, fadeColor } = this.#world.columns(Camera);
    const { width, height } = screenOf(this.#world, camera);
    const matrix = this.#textureMatrix;
    matrix[0] = list.width / width;
    matrix[3] = list.height / height;
    this.#drawCamera(list, matrix, camera, progress, false, paint);
    if (fade[camera] > 0) this.#fillViewport(list, fadeColor[camera], fade[camera]);
    list.clip(0, 0, list.width, list.height);
  }

  #drawCamera(
    list: DrawList,
    screenMatrix: Affine,
    camera: Entity,
    progress: number,
    updatesOverlay: boolean,
    paint: (matrix: Affine, pass: RenderPass) => void,
  ): void {
    const pass = this.#pass;
    const { effects } = this.#world.drawing;
    const background = this.#world.columns(Camera).background[camera];
    this.#beginCamera(list, screenMatrix, camera, progress);
    const viewport = this.#viewport.clear().addTransformed(pass.pose.view, screenMatrix);
    const isFiltered = effects?.beginView(list, camera, viewport, background, progress);
    if (!isFiltered) this.#fillViewport(list, background, 1);
    pass.selectCameraView(camera);
    pass.updatesOverlay = updatesOverlay;
    paint(this.#readMatrix(list, screenMatrix, camera), pass);
    if (isFiltered) effects?.endView(list);
  }

  /** Reads a camera's pose, interpolated by `progress`, and clips the draw list to the camera's viewport. */
  #beginCamera(list: DrawList, screenMatrix: Affine, camera: Entity, progress: number): void {
    const pose = this.#pass.pose.read(this.#world, camera);
    if (progress < 1 && this.#shouldInterpolate(camera))
      pose.interpolateToward(this.#previousPoses[camera], 1 - progress);
    const { x, y, width, height } = pose.view;
    // The surface size is rounded to whole pixels, so a scaled full-screen viewport could miss a fraction of one.
    const screen = screenOf(this.#world, camera);
    const isFullScreen = width === screen.width && height === screen.height && x === 0 && y === 0;
    if (isFullScreen) list.clip(0, 0, list.width, list.height);
    else
      list.clip(
        x * screenMatrix[0] + screenMatrix[4],
        y * screenMatrix[3] + screenMatrix[5],
        (x + width) * screenMatrix[0] + screenMatrix[4],
        (y + height) * screenMatrix[3] + screenMatrix[5],
      );
  }

  /** A camera that follows without lag is not interpolated when its target teleports, so that both jump together. */
  #shouldInterpolate(camera: Entity): boolean {
    const world = this.#world;
    const { follow, lag } = world.columns(Camera);
    if (this.#previousPoses[camera]?.serial !== world.entities.serial[camera] || !this.#isInterpolated(camera))
      return false;
    return lag[camera] > 0 || this.#isInterpolated(follow[camera]);
  }

  #isInterpolated(entity: Entity): boolean {
    const world = this.#world;
    for (let ancestor = entity; ancestor; ancestor = world.entities.hierarchy.parent[ancestor])
      if (world.has(ancestor, Transform) && !(world.drawing.stage as Stage).isInterpolated(ancestor)) return false;
    return true;
  }

  #readMatrix(list: DrawList, screenMatrix: Affine, camera: Entity): Affine {
    const matrix = this.#matrix;
    mat2d.multiply(matrix, screenMatrix, this.#pass.pose.readMatrix(matrix));
    if (list.surface.pixelSnap && matrix[1] === 0)
      this.#followSnap.apply(matrix, camera, this.#shouldInterpolate(camera) ? this.#previousPoses[camera] : undefined);
    return matrix;
  }

  #fillViewport(list: DrawList, color: number, opacity: number): void {
    const alpha = Math.round((255 - (color >>> 24)) * clamp(opacity, 0, 1));
    if (alpha === 0) return;
    const { left, top, right, bottom } = list.clips.at(list.clips.count - 1);
    const matrix = this.#fillMatrix;
    matrix[0] = right - left + 2 * FILL_MARGIN;
    matrix[3] = bottom - top + 2 * FILL_MARGIN;
    matrix[4] = left - FILL_MARGIN;
    matrix[5] = top - FILL_MARGIN;
    addVectorGraphic(list, this.#unitSquare, matrix, 0, color & WHITE, alpha);
  }
}
