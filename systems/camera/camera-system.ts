import { mat2d } from 'gl-matrix';
import { Camera } from '../../components/camera/camera.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { exp } from '../../engine/maths/exponentials.js';
import { clamp } from '../../engine/maths/scalars.js';
import { sin } from '../../engine/maths/trigonometry.js';
import { CameraPose } from './camera-pose.js';

/** A view that is larger than its bounds is centred on them. */
function confine(middle: number, reach: number, low: number, high: number): number {
  return high - low < 2 * reach ? (low + high) / 2 : clamp(middle, low + reach, high - reach);
}

/** From -1 to 1. Two waves that never fall into step look like chance, and leave the game's random numbers alone. */
const tremor = (seconds: number, phase: number): number =>
  0.6 * sin(71 * seconds + phase) + 0.4 * sin(113 * seconds + 2 * phase);

/** Has cameras follow, keep to their bounds and shake. */
export class CameraSystem {
  readonly #world: InternalWorld;
  readonly #pose = new CameraPose();
  readonly #matrix = createAffine();
  readonly #scratch = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  step(dt: number): void {
    const world = this.#world;
    const { shake, shakeDecay, shakeX, shakeY, settled } = world.columns(Camera);
    for (const camera of world.query(Camera, Transform)) {
      if (!world.isActive(camera)) continue;
      this.updatePosition(camera, dt);
      settled[camera] = 1;
      // The last thousandth of a pixel is rounding.
      const left = shake[camera] - shakeDecay[camera] * dt;
      shake[camera] = left > 1e-3 ? left : 0;
      if (shake[camera] === 0) shakeDecay[camera] = 0;
      const reach = world.reducedMotion ? 0 : shake[camera];
      shakeX[camera] = reach && reach * tremor(world.tick * dt, camera);
      shakeY[camera] = reach && reach * tremor(world.tick * dt * 1.17, camera + 2);
    }
  }

  updatePosition(camera: Entity, dt: number): void {
    const world = this.#world;
    const { follow, offsetX, offsetY, deadZoneWidth, deadZoneHeight, lag, settled, left, top, right, bottom } =
      world.columns(Camera);
    const pose = this.#pose.read(world, camera);
    let { x, y } = pose;
    if (follow[camera]) {
      const target = readWorldMatrix(world, follow[camera], this.#matrix, this.#scratch);
      const goalX = target[4] + offsetX[camera];
      const goalY = target[5] + offsetY[camera];
      const slack = settled[camera] / 2;
      const kept = settled[camera] && lag[camera] > 0 ? exp((-Math.LN2 * dt) / lag[camera]) : 0;
      const nearX = clamp(x, goalX - slack * deadZoneWidth[camera], goalX + slack * deadZoneWidth[camera]);
      const nearY = clamp(y, goalY - slack * deadZoneHeight[camera], goalY + slack * deadZoneHeight[camera]);
      x = nearX + (x - nearX) * kept;
      y = nearY + (y - nearY) * kept;
    }
    x = confine(x, pose.halfExtentX, left[camera], right[camera]);
    y = confine(y, pose.halfExtentY, top[camera], bottom[camera]);
    if (x === pose.x && y === pose.y) return;

    const toParent = readWorldMatrix(world, world.entities.hierarchy.parent[camera], this.#matrix, this.#scratch);
    // One NaN from what it follows must not lose the camera for good.
    if (!mat2d.invert(toParent, toParent) || !Number.isFinite(x + y)) return;
    const transforms = world.columns(Transform);
    transforms.x[camera] = toParent[0] * x + toParent[2] * y + toParent[4];
    transforms.y[camera] = toParent[1] * x + toParent[3] * y + toParent[5];
    if (!settled[camera]) world.drawing.stage?.skipInterpolation(camera);
  }
}
