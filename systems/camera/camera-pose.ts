import { Camera } from '../../components/camera/camera.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { atan2, cos, FULL_TURN, sin } from '../../engine/maths/trigonometry.js';

/** The zoom is clamped, because a tween can overshoot below 0 and direct column writes are not validated. */
const MIN_ZOOM = 1e-4;

/** The size of what a camera draws on, which is its render texture if it has one. */
export const screenOf = (world: InternalWorld, camera: Entity): InternalWorld['viewport'] =>
  world.drawing.renderTextures?.textureOf(camera) ?? world.viewport;

/** A camera's position, rotation, zoom and shake, together with its viewport on the screen. */
export class CameraPose {
  x = 0.5;
  y = 0.5;
  rotation = 0.5;
  zoom = 0.5;
  shakeX = 0.5;
  shakeY = 0.5;
  /** The camera's viewport, in screen pixels. */
  readonly view = { x: 0.5, y: 0.5, width: 0.5, height: 0.5 };
  readonly #parentMatrix = createAffine();
  readonly #scratch = createAffine();

  read(world: InternalWorld, camera: Entity): this {
    const { zoom, shakeX, shakeY, viewX, viewY, viewWidth, viewHeight } = world.columns(Camera);
    const { x, y, rotation } = world.columns(Transform);
    const parent = world.entities.hierarchy.parent[camera];
    const parentMatrix = readWorldMatrix(world, parent, this.#parentMatrix, this.#scratch);
    const { view } = this;
    this.x = parentMatrix[0] * x[camera] + parentMatrix[2] * y[camera] + parentMatrix[4];
    this.y = parentMatrix[1] * x[camera] + parentMatrix[3] * y[camera] + parentMatrix[5];
    // The parent's rotation is taken from its y axis, so that a horizontally flipped parent does not rotate the view by
    // 180 degrees.
    this.rotation = rotation[camera] + (parent ? atan2(-parentMatrix[2], parentMatrix[3]) : 0);
    this.zoom = Math.max(zoom[camera] || 0, MIN_ZOOM);
    this.shakeX = shakeX[camera];
    this.shakeY = shakeY[camera];
    const screen = screenOf(world, camera);
    view.x = viewX[camera] * screen.width;
    view.y = viewY[camera] * screen.height;
    view.width = viewWidth[camera] * screen.width;
    view.height = viewHeight[camera] * screen.height;
    return this;
  }

  /** Moves this pose a fraction of the way toward an earlier pose. The rotation takes the shorter direction. */
  interpolateToward(previous: CameraPose, fraction: number): void {
    const angle = previous.rotation - this.rotation;
    this.x += (previous.x - this.x) * fraction;
    this.y += (previous.y - this.y) * fraction;
    this.rotation += (angle - FULL_TURN * Math.round(angle / FULL_TURN)) * fraction;
    this.zoom += (previous.zoom - this.zoom) * fraction;
    this.shakeX += (previous.shakeX - this.shakeX) * fraction;
    this.shakeY += (previous.shakeY - this.shakeY) * fraction;
  }

  containsScreenPoint(x: number, y: number): boolean {
    const { view } = this;
    return x >= view.x && y >= view.y && x < view.x + view.width && y < view.y + view.height;
  }

  /** Half the width of the axis-aligned box around the visible area, in world pixels. */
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

  /** Writes the world-to-screen matrix into `out`. */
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
