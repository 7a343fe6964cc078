import { readLocalMatrix } from '../../components/entity-matrices.js';
import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import { type RenderPass, SHIFTED } from '../../engine/drawing/camera-passes.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { Rectangle } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Converts one world point to the local space of entities on demand. Each entity's result is computed only once. */
export class LocalPointCache {
  /** The point in each entity's local space, indexed by entity. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly #world: InternalWorld;
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #hasTransform: Uint8Array;
  readonly #computedInGeneration: Float64Array;
  readonly #pending: Entity[] = [];
  readonly #matrix = createAffine();
  #hasMatrix: Uint8Array | undefined;
  #pass: RenderPass | undefined;
  #generation = 0;

  constructor(world: InternalWorld) {
    [this.x, this.y, this.#computedInGeneration] = [0, 1, 2].map(() => world.entities.createArray(Float64Array));
    this.#world = world;
    this.#transforms = world.columns(Transform);
    this.#hasTransform = world.registry.store(Transform).present;
  }

  /** Starts again with a new point, which invalidates every cached result. */
  begin(x: number, y: number, pass?: RenderPass): void {
    this.#pass = pass;
    this.x[0] = x;
    this.y[0] = y;
    this.#computedInGeneration[0] = ++this.#generation;
    this.#hasMatrix = this.#world.registry.find(Matrix)?.present;
  }

  /**
   * Whether the point is inside a rectangle in an entity's local space. If so, `x` and `y` are valid for that entity.
   */
  isInside(entity: Entity, box: Rectangle): boolean {
    const parent = this.#world.entities.hierarchy.parent[entity];
    if (parent !== 0) this.#compute(parent);
    if (this.#isOutsideBoundingCircle(entity, box)) return false;
    this.#compute(entity);
    const offsetX = this.x[entity] - box.x;
    const offsetY = this.y[entity] - box.y;
    return offsetX >= 0 && offsetY >= 0 && offsetX < box.width && offsetY < box.height;
  }

  /** An early rejection that holds for any rotation. It saves computing sines and cosines for most entities. */
  #isOutsideBoundingCircle(entity: Entity, box: Rectangle): boolean {
    const { x, y, scaleX, scaleY, skewX, skewY, pivotX, pivotY } = this.#transforms;
    if (!this.#hasTransform[entity] || this.#hasMatrix?.[entity] || skewX[entity] !== skewY[entity]) return false;
    if (this.#pass?.marks[entity] === SHIFTED) return false;
    const parent = this.#world.entities.hierarchy.parent[entity];
    const extentX = (Math.abs(box.x + box.width / 2 - pivotX[entity]) + box.width / 2) * scaleX[entity];
    const extentY = (Math.abs(box.y + box.height / 2 - pivotY[entity]) + box.height / 2) * scaleY[entity];
    const distanceX = this.x[parent] - x[entity];
    const distanceY = this.y[parent] - y[entity];
    return distanceX * distanceX + distanceY * distanceY > 1.001 * (extentX * extentX + extentY * extentY);
  }

  #compute(entity: Entity): void {
    const { parent } = this.#world.entities.hierarchy;
    let count = 0;
    for (let current = entity; this.#computedInGeneration[current] !== this.#generation; current = parent[current])
      this.#pending[count++] = current;
    while (count > 0) {
      const current = this.#pending[--count];
      const matrix = readLocalMatrix(this.#world, current, this.#matrix);
      const shift = this.#pass?.marks[current] === SHIFTED ? this.#pass.shiftOf(current) : undefined;
      const offsetX = this.x[parent[current]] - matrix[4] - (shift ? shift[0] : 0);
      const offsetY = this.y[parent[current]] - matrix[5] - (shift ? shift[1] : 0);
      // At a scale of 0 the result is not finite, so the point is inside no rectangle.
      const determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
      this.x[current] = (matrix[3] * offsetX - matrix[2] * offsetY) / determinant;
      this.y[current] = (matrix[0] * offsetY - matrix[1] * offsetX) / determinant;
      this.#computedInGeneration[current] = this.#generation;
    }
  }
}
