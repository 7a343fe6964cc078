import { readLocalMatrix } from '../../components/entity-matrices.js';
import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Finds an entity's world position without allocating. */
export class PositionFinder {
  x = 0;
  y = 0;
  readonly #world: InternalWorld;
  readonly #matrix = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  /** Sets `x` and `y`. Returns false if neither the entity nor any of its ancestors has a `Transform`. */
  find(entity: Entity): boolean {
    const world = this.#world;
    const matrix = this.#matrix;
    const { parent } = world.entities.hierarchy;
    let node = entity;
    while (node && !world.registry.has(node, Transform)) node = parent[node];
    if (!node) return false;
    const { x, y } = world.columns(Transform);
    const hasMatrix = world.registry.has(node, Matrix);
    this.x = hasMatrix ? 0 : x[node];
    this.y = hasMatrix ? 0 : y[node];
    for (node = hasMatrix ? node : parent[node]; node; node = parent[node]) {
      readLocalMatrix(world, node, matrix);
      const nextX = matrix[0] * this.x + matrix[2] * this.y + matrix[4];
      this.y = matrix[1] * this.x + matrix[3] * this.y + matrix[5];
      this.x = nextX;
    }
    return true;
  }
}
