import { mat2d } from 'gl-matrix';
import { Camera } from '../../components/camera/camera.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { exp } from '../../engine/maths/exponentials.js';
import { clamp } from '../../engine/maths/scalars.js';
import { sin } from '../../engine/maths/trigonometry.js';
import { CameraPose } from './camera-pose.js';

/** Keeps a view inside its bounds along one axis. A view that is larger than the bounds is centred on them. */
function clampToBounds(center: number, halfExtent: number, min: number, max: number): number {
  return max - min < 2 * halfExtent ? (min + max) / 2 : clamp(center, min + halfExtent, max - halfExtent);
}

/**
 * Returns a value from -1 to 1. The sum of two sine waves with unrelated frequencies looks random, and does not consume
 * the game's random numbers.
 */
const shakeNoise = (seconds: number, phase: number): number =>
  0.6 * sin(71 * seconds + phase) + 0.4 * sin(113 * seconds + 2 * phase);

/** Moves cameras in each step: follows their targets, keeps them inside their bounds and shakes them. */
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
      // Less than a thousandth of a pixel is a rounding error, so the shake ends there.
      const decayed = shake[camera] - shakeDecay[camera] * dt;
      shake[camera] = decayed > 1e-3 ? decayed : 0;
      if (shake[camera] === 0) shakeDecay[camera] = 0;
      const amplitude = world.reducedMotion ? 0 : shake[camera];
      shakeX[camera] = amplitude && amplitude * shakeNoise(world.tick * dt, camera);
      shakeY[camera] = amplitude && amplitude * shakeNoise(world.tick * dt * 1.17, camera + 2);
    }
  }

  /** Moves a camera toward its follow target and into its bounds. A camera that is not `settled` jumps there. */
  updatePosition(camera: Entity, dt: number): void {
    const world = this.#world;
    const { follow, offsetX, offsetY, deadZoneWidth, deadZoneHeight, lag, settled, left, top, right, bottom } =
      world.columns(Camera);
    const pose = this.#pose.read(world, camera);
    let { x, y } = pose;
    if (follow[camera]) {
      const target = readWorldMatrix(world, follow[camera], this.#matrix, this.#scratch);
      const targetX = target[4] + offsetX[camera];
      const targetY = target[5] + offsetY[camera];
      const deadZoneFraction = settled[camera] / 2;
      const remainingFraction = settled[camera] && lag[camera] > 0 ? exp((-Math.LN2 * dt) / lag[camera]) : 0;
      const nearestX = clamp(
        x,
        targetX - deadZoneFraction * deadZoneWidth[camera],
        targetX + deadZoneFraction * deadZoneWidth[camera],
      );
      const nearestY = clamp(
        y,
        targetY - deadZoneFraction * deadZoneHeight[camera],
        targetY + deadZoneFraction * deadZoneHeight[camera],
      );
      x = nearestX + (x - nearestX) * remainingFraction;
      y = nearestY + (y - nearestY) * remainingFraction;
    }
    x = clampToBounds(x, pose.halfExtentX, left[camera], right[camera]);
    y = clampToBounds(y, pose.halfExtentY, top[camera], bottom[camera]);
    if (x === pose.x && y === pose.y) return;

    const toParent = readWorldMatrix(world, world.entities.hierarchy.parent[camera], this.#matrix, this.#scratch);
    // If the target's position is NaN, the camera stays where it is. It could never recover from a NaN of its own.
    if (!mat2d.invert(toParent, toParent) || !Number.isFinite(x + y)) return;
    const transforms = world.columns(Transform);
    transforms.x[camera] = toParent[0] * x + toParent[2] * y + toParent[4];
    transforms.y[camera] = toParent[1] * x + toParent[3] * y + toParent[5];
    if (!settled[camera]) world.drawing.stage?.skipInterpolation(camera);
  }
}
