import { readWorldMatrix } from '../../components/entity-matrices.js';
import { MAX_TRAIL_LIFETIME, Trail } from '../../components/graphics/trail.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { StateHasher } from '../../engine/ecs/hasher.js';
import { createAffine } from '../../engine/geometry/affine.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { PluginState } from '../../engine/plugins/plugin-state.js';
import { ABSENT, FIRST, JOINED, LINK, SAMPLE_NUMBERS, TrailHistory } from './trail-history.js';

type Histories = ReadonlyMap<Entity, TrailHistory>;

const cloneAll = (histories: Histories): Map<Entity, TrailHistory> =>
  new Map([...histories].map(([entity, history]) => [entity, history.clone()]));

/** A trail's lifetime in steps. A column may hold any number, and NaN counts as 0. */
export function lifetimeInSteps(lifetime: Float32Array, entity: Entity, stepRate: number): number {
  return lifetime[entity] > 0 ? Math.min(lifetime[entity], MAX_TRAIL_LIFETIME) * stepRate : 0;
}

/** Records where each trail's entity is at the end of every step. */
export class TrailRecorder implements PluginState<Histories> {
  histories = new Map<Entity, TrailHistory>();
  readonly #world: InternalWorld;
  readonly #matrix = createAffine();
  readonly #scratch = createAffine();

  constructor(world: InternalWorld) {
    this.#world = world;
  }

  record(): void {
    const world = this.#world;
    const { lifetime, offsetX, offsetY, emitting } = world.columns(Trail);
    const entities = world.query(Trail);
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      const history = this.histories.get(entity) ?? this.#create(entity);
      history.hasAdvanced = world.isActive(entity);
      if (!history.hasAdvanced) continue;
      // Between steps, the head lies behind the first sample, and the tail before the last.
      history.advance(Math.ceil(lifetimeInSteps(lifetime, entity, world.stepRate)) + 2);
      const { samples, isBroken } = history;
      history.isBroken = false;
      if (!emitting[entity]) continue;
      const matrix = readWorldMatrix(world, entity, this.#matrix, this.#scratch);
      for (let axis = 0; axis < 2; axis++)
        samples[axis] = matrix[axis] * offsetX[entity] + matrix[axis + 2] * offsetY[entity] + matrix[axis + 4];
      if (!Number.isFinite(samples[0] + samples[1])) continue;
      const follows = history.count > 1 && samples[SAMPLE_NUMBERS + LINK] !== ABSENT && !isBroken;
      samples[LINK] = follows ? JOINED : FIRST;
    }
    if (this.histories.size === entities.length) return;
    const { present } = world.registry.store(Trail);
    for (const entity of this.histories.keys()) if (!present[entity]) this.histories.delete(entity);
  }

  /** Breaks the trails of an entity and of its descendants, which have all jumped. */
  breakAt(root: Entity): void {
    const { hierarchy } = this.#world.entities;
    for (let entity = root; entity && this.histories.size > 0; entity = hierarchy.nextInSubtree(entity, root)) {
      const history = this.histories.get(entity);
      if (history) history.isBroken = true;
    }
  }

  save(): Histories {
    return cloneAll(this.histories);
  }

  load(saved: Histories): void {
    this.histories = cloneAll(saved);
  }

  hash(hasher: StateHasher): void {
    for (const entity of [...this.histories.keys()].sort((one, other) => one - other)) {
      const { samples, count, isBroken } = this.histories.get(entity) as TrailHistory;
      hasher.word(entity);
      hasher.word(2 * count + +isBroken);
      hasher.numbers(samples, count * SAMPLE_NUMBERS);
    }
  }

  #create(entity: Entity): TrailHistory {
    const history = new TrailHistory();
    this.histories.set(entity, history);
    return history;
  }
}
