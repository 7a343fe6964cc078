import { mat2d } from 'gl-matrix';
import { Bounds } from '../../components/bounds.js';
import { readLocalMatrix } from '../../components/entity-matrices.js';
import { Transform } from '../../components/transform.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { type Affine, createAffine } from '../../engine/geometry/affine.js';
import { Box } from '../../engine/geometry/box.js';
import type { InternalWorld } from '../../engine/internal-world.js';

/** Computes the bounding box of an entity and its visible descendants. Masks, filters and shadows are ignored. */
export class BoundsCalculator {
  readonly #world: InternalWorld;
  readonly #forOverlay: boolean;
  readonly #box = new Box();
  readonly #explicitBounds = { x: 0, y: 0, width: 0, height: 0 };
  /** The entity and its matrix at each depth of the current traversal. */
  readonly #path: Entity[] = [];
  readonly #matrices: Affine[] = [createAffine()];

  /**
   * Set `forOverlay` to measure for the DOM overlay. Those bounds include hit areas. They never affect a step, so text
   * sizes are not recorded as input.
   */
  constructor(world: InternalWorld, forOverlay = false) {
    this.#world = world;
    this.#forOverlay = forOverlay;
  }

  /** Returns the bounds in the root's local space, transformed by `matrix` if given. The next call reuses the box. */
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
      const isIncluded = !isHidden && !world.drawing.effects?.isMask(entity);
      entity = hierarchy.nextInSubtree(entity, root, isIncluded && this.#add(entity, matrices[depth]));
    }
    return this.#box;
  }

  /** Adds one entity's own bounds. Returns false if a `Bounds` component replaces those of its descendants too. */
  #add(entity: Entity, matrix: Affine): boolean {
    const world = this.#world;
    if (world.registry.has(entity, Bounds)) {
      const { x, y, width, height } = world.columns(Bounds);
      this.#explicitBounds.x = x[entity];
      this.#explicitBounds.y = y[entity];
      this.#explicitBounds.width = width[entity];
      this.#explicitBounds.height = height[entity];
      this.#box.addTransformed(this.#explicitBounds, matrix);
      return false;
    }
    for (const painter of world.drawing.painters) {
      if (!painter.store.present[entity]) continue;
      const box = this.#forOverlay && painter.overlayBounds ? painter.overlayBounds(entity) : painter.bounds?.(entity);
      if (box) this.#box.addTransformed(box, matrix);
    }
    return true;
  }
}
