import { mat2d } from 'gl-matrix';
import { Camera } from '../../components/camera/camera.js';
import { Parallax } from '../../components/camera/parallax.js';
import { ScreenFixed } from '../../components/camera/screen-fixed.js';
import { readLocalMatrix } from '../../components/entity-matrices.js';
import type { CameraPasses, RenderPass } from '../../engine/drawing/camera-passes.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { CameraPass } from './camera-pass.js';
import { CameraRenderer } from './camera-renderer.js';
import { listCameras } from './list-cameras.js';

/**
 * Gives drawing and picking access to a world's cameras. Conversions between screen and world use the cameras' current
 * values, without interpolation, so every host gets the same result.
 */
export class WorldCameraPasses implements CameraPasses {
  readonly renderer: CameraRenderer;
  readonly draw: CameraPasses['draw'];
  readonly drawView: CameraPasses['drawView'];
  readonly #world: InternalWorld;
  readonly #pass: CameraPass;
  readonly #cameras: Entity[] = [];
  readonly #matrix = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#pass = new CameraPass(world);
    this.renderer = new CameraRenderer(world);
    this.draw = this.renderer.draw.bind(this.renderer);
    this.drawView = this.renderer.drawView.bind(this.renderer);
  }

  get isUsed(): boolean {
    return this.#world.registry.store(Camera).count > 0;
  }

  visitPassesAt(x: number, y: number, visit: (x: number, y: number, pass: RenderPass) => boolean): void {
    const world = this.#world;
    const pass = this.#pass;
    const scene = world.scenes.depth;
    const cameras = listCameras(world, scene, this.#cameras);
    if (cameras.length > 0 && pass.selectScreenLayer(scene, 'front') && visit(x, y, pass)) return;
    for (let index = cameras.length - 1; index >= 0; index--) {
      if (!pass.pose.read(world, cameras[index]).containsScreenPoint(x, y)) continue;
      const screenToWorld = pass.pose.readMatrix(this.#matrix);
      mat2d.invert(screenToWorld, screenToWorld);
      pass.selectCameraView(cameras[index]);
      const isFound = visit(
        screenToWorld[0] * x + screenToWorld[2] * y + screenToWorld[4],
        screenToWorld[1] * x + screenToWorld[3] * y + screenToWorld[5],
        pass,
      );
      if (isFound || world.columns(Camera).background[cameras[index]] >>> 24 === 0) return;
    }
    if (pass.selectScreenLayer(scene, cameras.length > 0 ? 'behind' : 'all')) visit(x, y, pass);
  }

  /**
   * Returns the scene's frontmost camera whose viewport contains a screen point. Falls back to the scene's first
   * camera, or to 0 if the scene has none.
   */
  cameraAt(scene: number, x: number, y: number): Entity {
    const cameras = listCameras(this.#world, scene, this.#cameras);
    return (
      cameras.findLast((camera) => this.#pass.pose.read(this.#world, camera).containsScreenPoint(x, y)) ??
      cameras[0] ??
      0
    );
  }

  readCenter(out: { x: number; y: number }): void {
    let camera = 0;
    for (let scene = this.#world.scenes.depth; scene > 0 && !camera; scene--)
      camera = listCameras(this.#world, scene, this.#cameras)[0] ?? 0;
    if (!camera) return;
    const { x, y } = this.#pass.pose.read(this.#world, camera);
    out.x = x;
    out.y = y;
  }

  readParentMatrix(entity: Entity, x: number, y: number, out: Affine): Affine {
    const world = this.#world;
    const { hierarchy, sceneDepth } = world.entities;
    let root = entity;
    while (hierarchy.parent[root]) root = hierarchy.parent[root];
    const isFixed = root !== 0 && world.has(root, ScreenFixed);
    const camera = isFixed ? 0 : this.cameraAt(root ? sceneDepth[root] : world.scenes.depth, x, y);
    if (camera) this.#pass.pose.read(world, camera);
    mat2d.identity(out);
    for (let ancestor = entity; ancestor; ancestor = hierarchy.parent[ancestor]) {
      if (ancestor !== entity) mat2d.multiply(out, readLocalMatrix(world, ancestor, this.#matrix), out);
      if (!camera || !world.has(ancestor, Parallax)) continue;
      const shift = this.#pass.shiftOf(ancestor);
      out[4] += shift[0];
      out[5] += shift[1];
    }
    if (camera) mat2d.multiply(out, this.#pass.pose.readMatrix(this.#matrix), out);
    return out;
  }
}
