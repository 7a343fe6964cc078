import { Camera } from '../../components/camera/camera.js';
import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import { EDGE_ROUNDING } from '../../engine/drawing/quad-list.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { DrawListBuilder } from '../drawing/draw-list-builder.js';
import type { CameraPass } from './camera-pass.js';
import { CameraPose } from './camera-pose.js';

/** A camera's pose at the start of the latest step, with the world position that its target had then. */
export class PreviousPose extends CameraPose {
  serial = 0;
  readonly targetMatrix = createAffine();
  readonly #scratch = createAffine();

  save(world: InternalWorld, camera: Entity): void {
    this.read(world, camera);
    this.serial = world.entities.serial[camera];
    readWorldMatrix(world, targetOf(world, camera), this.targetMatrix, this.#scratch);
  }
}

/** The entity that a camera moves with: the one that it follows, or else its parent. */
function targetOf(world: InternalWorld, camera: Entity): Entity {
  return world.columns(Camera).follow[camera] || world.entities.hierarchy.parent[camera];
}

/**
 * Rounds a camera's translation to whole pixels, so that static sprites all snap to their next pixels in the same
 * frame. The rounding error would shake the camera's target, so the target is shifted back by it.
 */
export class FollowSnap {
  readonly #world: InternalWorld;
  readonly #pass: CameraPass;
  readonly #latestPose = new CameraPose();
  readonly #targetMatrix = createAffine();
  readonly #scratch = createAffine();

  constructor(world: InternalWorld, pass: CameraPass) {
    this.#world = world;
    this.#pass = pass;
  }

  /** `matrix` maps the world to device pixels through the pass's pose, and is not rotated. */
  apply(matrix: Affine, camera: Entity, previous: PreviousPose | undefined): void {
    const world = this.#world;
    const pass = this.#pass;
    const { follow, lag, offsetX, offsetY, deadZoneWidth, deadZoneHeight } = world.columns(Camera);
    const stage = world.drawing.stage as DrawListBuilder;
    const target = targetOf(world, camera);
    const now = readWorldMatrix(world, target, this.#targetMatrix, this.#scratch);
    const latest = this.#latestPose.read(world, camera);
    const before = previous?.targetMatrix ?? now;
    for (let axis = 0; axis < 2; axis++) {
      const at = 4 + axis;
      const scale = matrix[3 * axis];
      const exact = matrix[at];
      matrix[at] = Math.floor(exact + EDGE_ROUNDING);

      const center = axis ? pass.pose.y : pass.pose.x;
      const position = now[at] + (before[at] - now[at]) * (1 - stage.progress);
      // Positions are 32-bit floats, so a steady distance between two of them is noisy. This grid is 8 times as coarse.
      const grid = (1 << Math.max(19 - Math.clz32(Math.abs(position)), 0)) / 256;
      const distance = grid * Math.round((position - center) / grid);
      const hasCameraMoved = previous !== undefined && (axis ? latest.y !== previous.y : latest.x !== previous.x);
      const deadZone = (axis ? deadZoneHeight : deadZoneWidth)[camera];
      const slack = deadZone / 2 - Math.abs(distance + (axis ? offsetY : offsetX)[camera]);
      const isLocked = !follow[camera] || (lag[camera] === 0 && Math.abs(slack) <= grid);
      // A target that the camera moves past is part of the scenery, and must not shake against the rest of it.
      const isHeld = hasCameraMoved ? before[at] !== now[at] : isLocked;
      // The scale is a 32-bit float by the time that it is applied.
      const error = exact + scale * (center + distance) - (matrix[at] + Math.fround(scale) * position);
      pass.heldShift[axis] = isHeld ? error / scale : 0;
    }
    if (target) pass.hold(this.#findCarrier(target, stage));
  }

  /** The target's highest ancestor that moved in the latest step, or else the target itself. */
  #findCarrier(target: Entity, stage: DrawListBuilder): Entity {
    const world = this.#world;
    const { parent } = world.entities.hierarchy;
    const { x, y } = world.columns(Transform);
    const before = stage.previous.columns;
    let carrier = target;
    for (let ancestor = parent[target]; ancestor; ancestor = parent[ancestor]) {
      const hasMoved = x[ancestor] !== before.x[ancestor] || y[ancestor] !== before.y[ancestor];
      if (hasMoved && stage.isInterpolated(ancestor)) carrier = ancestor;
    }
    return carrier;
  }
}
