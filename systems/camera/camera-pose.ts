import { Camera } from '../../components/camera/camera.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { atan2, cos, FULL_TURN, sin } from '../../engine/maths/trigonometry.js';

/** A tween may take a zoom past 0, and a column takes any number. */
const LEAST_ZOOM = 1e-4;

/** Where a camera looks, and the part of the screen that it shows that in. */
export class CameraPose {
  x = 0.5;
  y = 0.5;
  rotation = 0.5;
  zoom = 0.5;
  shakeX = 0.5;
  shakeY = 0.5;
  /** In the screen's pixels. */
  readonly view = { x: 0.5, y: 0.5, width: 0.5, height: 0.5 };
  readonly #above = createAffine();
  readonly #scratch = createAffine();

  read(world: InternalWorld, camera: Entity): this {
    const { zoom, shakeX, shakeY, viewX, viewY, viewWidth, viewHeight } = world.columns(Camera);
    const { x, y, rotation } = world.columns(Transform);
    const parent = world.entities.hierarchy.parent[camera];
    const above = readWorldMatrix(world, parent, this.#above, this.#scratch);
    const { view } = this;
    this.x = above[0] * x[camera] + above[2] * y[camera] + above[4];
    this.y = above[1] * x[camera] + above[3] * y[camera] + above[5];
    // By where "down" points, so that a parent which is flipped to face left does not turn the picture over.
    this.rotation = rotation[camera] + (parent ? atan2(-above[2], above[3]) : 0);
    this.zoom = Math.max(zoom[camera] || 0, LEAST_ZOOM);
    this.shakeX = shakeX[camera];
    this.shakeY = shakeY[camera];
    view.x = viewX[camera] * world.viewport.width;
    view.y = viewY[camera] * world.viewport.height;
    view.width = viewWidth[camera] * world.viewport.width;
    view.height = viewHeight[camera] * world.viewport.height;
    return this;
  }

  /** Goes this share of the way back to an earlier pose. */
  interpolateToward(before: CameraPose, back: number): void {
    const turned = before.rotation - this.rotation;
    this.x += (before.x - this.x) * back;
    this.y += (before.y - this.y) * back;
    this.rotation += (turned - FULL_TURN * Math.round(turned / FULL_TURN)) * back;
    this.zoom += (before.zoom - this.zoom) * back;
    this.shakeX += (before.shakeX - this.shakeX) * back;
    this.shakeY += (before.shakeY - this.shakeY) * back;
  }

  containsScreenPoint(x: number, y: number): boolean {
    const { view } = this;
    return x >= view.x && y >= view.y && x < view.x + view.width && y < view.y + view.height;
  }

  /** From the middle to the sides of the upright box round all that it sees, in the world's pixels. */
  get halfExtentX(): number {
    return (
      (Math.abs(cos(this.rotation)) * this.view.width + Math.abs(sin(this.rotation)) * this.view.height) /
      (2 * this.zoom)
    );
  }

  get halfExtentY(): number {
    return (
      (Math.abs(sin(this.rotation)) * this.view.width + Math.abs(cos(this.rotation)) * this.view.height) /
      (2 * this.zoom)
    );
  }

  /** From the world to the screen. */
  readMatrix(out: Affine): Affine {
    const { view } = this;
    out[0] = out[3] = cos(this.rotation) * this.zoom;
    out[2] = sin(this.rotation) * this.zoom;
    out[1] = 0 - out[2];
    out[4] = view.x + view.width / 2 + this.shakeX - out[0] * this.x - out[2] * this.y;
    out[5] = view.y + view.height / 2 + this.shakeY - out[1] * this.x - out[3] * this.y;
    return out;
  }
}
