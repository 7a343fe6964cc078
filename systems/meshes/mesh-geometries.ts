import { Mesh } from '../../components/graphics/mesh.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import { MeshGeometry } from '../../engine/meshes/mesh-geometry.js';
import type { PluginState } from '../../engine/plugins/plugin-state.js';

type Saved = readonly (readonly [live: MeshGeometry, copy: MeshGeometry])[];

/**
 * Gives each entity its own geometry. A snapshot shares the objects in a column, so this saves their contents, and a
 * restore writes them back in place. The column hashes them.
 */
export class MeshGeometries implements PluginState<Saved> {
  readonly #world: InternalWorld;
  readonly #column: (MeshGeometry | null)[];
  readonly #owners = new WeakMap<MeshGeometry, Entity>();

  constructor(world: InternalWorld) {
    this.#world = world;
    this.#column = world.columns(Mesh).geometry;
  }

  /** Undefined also if the game has written something other than a geometry into the column. */
  of(entity: Entity): MeshGeometry | undefined {
    const geometry = this.#column[entity];
    return geometry instanceof MeshGeometry ? geometry : undefined;
  }

  /** Replaces the entity's geometry by a copy, unless it is the entity's own already. */
  adopt(entity: Entity): void {
    const given = this.of(entity);
    if (!given || this.#owners.get(given) === entity) return;
    const copy = given.clone();
    this.#owners.set(copy, entity);
    this.#column[entity] = copy;
  }

  rememberPositions(): void {
    const entities = this.#world.query(Mesh);
    for (let index = 0; index < entities.length; index++) {
      const geometry = this.of(entities[index]);
      if (!geometry) continue;
      geometry.previous ??= new Float32Array(geometry.positions.length);
      geometry.previous.set(geometry.positions);
    }
  }

  save(): Saved {
    const { present } = this.#world.registry.store(Mesh);
    return this.#column.flatMap((_, entity) => {
      const geometry = present[entity] ? this.of(entity) : undefined;
      return geometry ? [[geometry, geometry.clone()] as const] : [];
    });
  }

  load(saved: Saved): void {
    for (const [live, copy] of saved) live.copyFrom(copy).previous?.set(copy.positions);
  }
}
