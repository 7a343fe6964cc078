import { mat2d } from 'gl-matrix';
import { Bounds } from '../../components/bounds.js';
import { readLocalMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, Box, createAffine } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Measures an entity and all that is shown below it. Masks, filters and shadows make no difference. */
export class BoundsCalculator {
  readonly #world: InternalWorld;
  readonly #forPage: boolean;
  readonly #box = new Box();
  readonly #given = { x: 0, y: 0, width: 0, height: 0 };
  /** By depth, for the walk that is under way. */
  readonly #path: Entity[] = [];
  readonly #matrices: Affine[] = [createAffine()];

  /** What is measured `forPage` never reaches a step, so it need not be recorded, and a hit area counts in it. */
  constructor(world: InternalWorld, forPage = false) {
    this.#world = world;
    this.#forPage = forPage;
  }

  /** In the root's own pixels, or through a matrix from those. The box is good until the next call. */
  measure(root: Entity, matrix?: Affine): Box {
    const world = this.#world;
    const { hierarchy } = world.entities;
    const [path, matrices] = [this.#path, this.#matrices];
    this.#box.clear();
    if (matrix) matrices[0].set(matrix);
    else mat2d.identity(matrices[0]);
    path[0] = root;
    let depth = 0;
    for (let entity = hierarchy.nextInSubtree(root, root, this.#add(root, matrices[0])); entity; ) {
      while (path[depth] !== hierarchy.parent[entity]) depth--;
      path[++depth] = entity;
      matrices[depth] ??= createAffine();
      mat2d.multiply(matrices[depth], matrices[depth - 1], readLocalMatrix(world, entity, matrices[depth]));
      const isHidden = world.has(entity, Transform) && !world.columns(Transform).visible[entity];
      const counts = !isHidden && !world.drawing.effects?.isMask(entity);
      entity = hierarchy.nextInSubtree(entity, root, counts && this.#add(entity, matrices[depth]));
    }
    return this.#box;
  }

  /** Returns whether its children count too. */
  #add(entity: Entity, matrix: Affine): boolean {
    const world = this.#world;
    if (world.registry.has(entity, Bounds)) {
      const { x, y, width, height } = world.columns(Bounds);
      this.#given.x = x[entity];
      this.#given.y = y[entity];
      this.#given.width = width[entity];
      this.#given.height = height[entity];
      this.#box.addTransformed(this.#given, matrix);
      return false;
    }
    for (const painter of world.drawing.painters) {
      if (!painter.store.present[entity]) continue;
      const box = this.#forPage && painter.overlayBounds ? painter.overlayBounds(entity) : painter.bounds?.(entity);
      if (box) this.#box.addTransformed(box, matrix);
    }
    return true;
  }
}
