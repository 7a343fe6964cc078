import { readWorldMatrix } from '../../components/entity-matrices.js';
import { Trail } from '../../components/graphics/trail.js';
import { type PaintContext, TRANSFORM_ALPHA, TRANSFORM_STRIDE } from '../../engine/drawing/painter.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { PreviousTransforms } from '../drawing/previous-transforms.js';
import { TransformResolver } from '../drawing/transform-resolver.js';

const NO_GROUPS = new Uint8Array(0);

/**
 * Finds the matrix from world pixels to the pixels that a trail's entity is drawn in. It undoes the entity's own
 * interpolated world matrix, which leaves whatever the camera, the parallax and the enclosing groups have added.
 */
export class TrailSpaces {
  readonly #world: InternalWorld;
  readonly #previous: PreviousTransforms;
  /** Each trail's entity, after its ancestors. */
  readonly #order = { entities: new Uint32Array(16), count: 0, isGroup: NO_GROUPS, hasGroups: false };
  readonly #scratch = createAffine();
  #resolver: TransformResolver | undefined;
  #resolvedFor: PaintContext | undefined;

  constructor(world: InternalWorld, previous: PreviousTransforms) {
    this.#world = world;
    this.#previous = previous;
  }

  /** The result is not finite if the entity has a scale of 0. */
  read(context: PaintContext, entity: Entity, out: Affine): void {
    const inWorld = this.#resolve(context);
    const { transforms } = context;
    const at = entity * TRANSFORM_STRIDE;
    // The resolver skips a hidden entity, which is drawn only as the root of a capture, and then with no interpolation.
    if (inWorld[at + TRANSFORM_ALPHA] === 0) inWorld.set(readWorldMatrix(this.#world, entity, out, this.#scratch), at);
    const determinant = inWorld[at] * inWorld[at + 3] - inWorld[at + 1] * inWorld[at + 2];
    for (let axis = 0; axis < 2; axis++) {
      const across = transforms[at + axis];
      const down = transforms[at + 2 + axis];
      out[axis] = (across * inWorld[at + 3] - down * inWorld[at + 1]) / determinant;
      out[axis + 2] = (down * inWorld[at] - across * inWorld[at + 2]) / determinant;
      out[axis + 4] = transforms[at + 4 + axis] - out[axis] * inWorld[at + 4] - out[axis + 2] * inWorld[at + 5];
    }
  }

  /** Each pass of a frame has a new context. */
  #resolve(context: PaintContext): Float32Array {
    this.#resolver ??= new TransformResolver(this.#world, this.#previous);
    const { transforms } = this.#resolver;
    if (context === this.#resolvedFor) return transforms;
    this.#resolvedFor = context;
    this.#order.count = 0;
    const entities = this.#world.query(Trail);
    for (let index = 0; index < entities.length; index++) this.#addWithAncestors(entities[index]);
    transforms[0] = transforms[3] = transforms[TRANSFORM_ALPHA] = 1;
    this.#resolver.resolve(this.#order, 0, context.progress);
    return transforms;
  }

  #addWithAncestors(entity: Entity): void {
    const order = this.#order;
    const { parent } = this.#world.entities.hierarchy;
    for (let link = entity; link; link = parent[link]) order.count++;
    if (order.count > order.entities.length) {
      const entities = new Uint32Array(2 * order.count);
      entities.set(order.entities);
      order.entities = entities;
    }
    for (let link = entity, at = order.count; link; link = parent[link]) order.entities[--at] = link;
  }
}
