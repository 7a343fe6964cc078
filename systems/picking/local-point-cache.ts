import { readLocalMatrix } from '../../components/entity-matrices.js';
import { Matrix } from '../../components/matrix.js';
import { Transform } from '../../components/transform.js';
import { type RenderPass, SHIFTED } from '../../engine/drawing/camera-passes.js';
import type { Columns } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { createAffine, type Rectangle } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** One point of the world, in the pixels of whichever entities are asked about. Each is worked out once. */
export class LocalPointCache {
  /** By entity. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly #world: InternalWorld;
  readonly #transforms: Columns<typeof Transform.fields>;
  readonly #hasTransform: Uint8Array;
  readonly #knownIn: Float64Array;
  readonly #unknown: Entity[] = [];
  readonly #matrix = createAffine();
  #hasMatrix: Uint8Array | undefined;
  #pass: RenderPass | undefined;
  #round = 0;

  constructor(world: InternalWorld) {
    [this.x, this.y, this.#knownIn] = [0, 1, 2].map(() => new Float64Array(world.entities.capacity + 1));
    this.#world = world;
    this.#transforms = world.columns(Transform);
    this.#hasTransform = world.registry.store(Transform).present;
  }

  begin(x: number, y: number, pass?: RenderPass): void {
    this.#pass = pass;
    this.x[0] = x;
    this.y[0] = y;
    this.#knownIn[0] = ++this.#round;
    this.#hasMatrix = this.#world.registry.find(Matrix)?.present;
  }

  /** Whether the point lies in a rectangle of an entity's pixels. If so, `x` and `y` have it for that entity. */
  isInside(entity: Entity, box: Rectangle): boolean {
    const parent = this.#world.entities.hierarchy.parent[entity];
    if (parent !== 0) this.#find(parent);
    if (this.#isOutOfReach(entity, box)) return false;
    this.#find(entity);
    const across = this.x[entity] - box.x;
    const down = this.y[entity] - box.y;
    return across >= 0 && down >= 0 && across < box.width && down < box.height;
  }

  /** Most entities are too far off for any turn to bring them near, which saves their sines and cosines. */
  #isOutOfReach(entity: Entity, box: Rectangle): boolean {
    const { x, y, scaleX, scaleY, skewX, skewY, pivotX, pivotY } = this.#transforms;
    if (!this.#hasTransform[entity] || this.#hasMatrix?.[entity] || skewX[entity] !== skewY[entity]) return false;
    if (this.#pass?.marks[entity] === SHIFTED) return false;
    const parent = this.#world.entities.hierarchy.parent[entity];
    const reachX = (Math.abs(box.x + box.width / 2 - pivotX[entity]) + box.width / 2) * scaleX[entity];
    const reachY = (Math.abs(box.y + box.height / 2 - pivotY[entity]) + box.height / 2) * scaleY[entity];
    const awayX = this.x[parent] - x[entity];
    const awayY = this.y[parent] - y[entity];
    return awayX * awayX + awayY * awayY > 1.001 * (reachX * reachX + reachY * reachY);
  }

  #find(entity: Entity): void {
    const { parent } = this.#world.entities.hierarchy;
    let count = 0;
    for (let link = entity; this.#knownIn[link] !== this.#round; link = parent[link]) this.#unknown[count++] = link;
    while (count > 0) {
      const link = this.#unknown[--count];
      const matrix = readLocalMatrix(this.#world, link, this.#matrix);
      const shift = this.#pass?.marks[link] === SHIFTED ? this.#pass.shiftOf(link) : undefined;
      const across = this.x[parent[link]] - matrix[4] - (shift ? shift[0] : 0);
      const down = this.y[parent[link]] - matrix[5] - (shift ? shift[1] : 0);
      // Under a scale of 0 this is not finite, and so inside nothing.
      const area = matrix[0] * matrix[3] - matrix[1] * matrix[2];
      this.x[link] = (matrix[3] * across - matrix[2] * down) / area;
      this.y[link] = (matrix[0] * down - matrix[1] * across) / area;
      this.#knownIn[link] = this.#round;
    }
  }
}
