import { readLocalMatrix } from '../../components/entity-matrices.js';
import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Finds where entities are in the world, with no allocation. */
export class PositionFinder {
  x = 0;
  y = 0;
  readonly #world: InternalWorld;
  readonly #matrix = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  /** Sets `x` and `y`. Returns false if neither the entity nor any above it has a Transform. */
  find(entity: Entity): boolean {
    const world = this.#world;
    const matrix = this.#matrix;
    const { parent } = world.entities.hierarchy;
    let link = entity;
    while (link && !world.registry.has(link, Transform)) link = parent[link];
    if (!link) return false;
    const { x, y } = world.columns(Transform);
    const hasMatrix = world.registry.has(link, Matrix);
    this.x = hasMatrix ? 0 : x[link];
    this.y = hasMatrix ? 0 : y[link];
    for (link = hasMatrix ? link : parent[link]; link; link = parent[link]) {
      readLocalMatrix(world, link, matrix);
      const across = matrix[0] * this.x + matrix[2] * this.y + matrix[4];
      this.y = matrix[1] * this.x + matrix[3] * this.y + matrix[5];
      this.x = across;
    }
    return true;
  }
}
