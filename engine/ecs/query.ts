import type { Schedule } from '../plugins/schedule.js';
import type { Entities } from './entities.js';
import { EntityList } from './entity-list.js';
import type { Entity } from './fields.js';
import { LazyList } from './lazy-list.js';
import { MatchTracker } from './match-tracker.js';
import type { Store } from './store.js';

/** Marking the matches and scanning the marks is faster than a sort, up to this many scanned indices for each match. */
const MAX_SCAN_PER_ENTITY = 64;
/** After this many rebuilds in one run of a system, a query with many candidates follows each change instead. */
const MAX_REBUILDS = 32;
const MIN_TRACKED_CANDIDATES = 256;
/** A result of up to this length is always a real array. */
const MAX_EAGER_LENGTH = 16;

/**
 * The entities that have some components and lack others. Where the world uses bitecs, that supplies the candidates, and
 * this class filters and sorts them. Otherwise it scans the entities. The result is cached either way.
 */
export class Query {
  readonly entities: Entities;
  readonly #required: readonly Store[];
  readonly #excluded: readonly Store[];
  /** Undefined while the world does not use bitecs, and if the query requires no component. */
  #candidates: readonly Entity[] | undefined;
  readonly #schedule: Schedule;
  #list = new EntityList(0, this);
  /**
   * The sum of the stores' versions when the list was built, and the entities' version when that sum was last checked.
   */
  #listVersion = -1;
  #checkedAt = -1;
  #bySpawn: EntityList | undefined;
  /** The run of a system that `#rebuilds` counts for, and that `#tracker` lasts for. */
  #run = 0;
  #rebuilds = 0;
  #tracker: MatchTracker | undefined;

  constructor(entities: Entities, schedule: Schedule, required: readonly Store[], excluded: readonly Store[]) {
    this.#schedule = schedule;
    this.entities = entities;
    this.#required = required;
    this.#excluded = excluded;
  }

  matches(entity: Entity): boolean {
    for (const store of this.#required) if (!store.present[entity]) return false;
    for (const store of this.#excluded) if (store.present[entity]) return false;
    return this.entities.alive[entity] === 1;
  }

  /** The matches in ascending order. That order suits the CPU cache and, unlike bitecs's order, survives a restore. */
  list(): readonly Entity[] {
    return this.#checkedAt === this.entities.version ? this.#list : this.#check();
  }

  /**
   * The matches in spawn order, for entities such as timers that must act in the order in which the game created them.
   */
  listBySpawn(): readonly Entity[] {
    const list = this.list();
    this.#bySpawn ??= this.#sortBySpawn(this.#tracker ? this.#toList(list) : (list as EntityList));
    return this.#bySpawn.confirm();
  }

  /** Makes the next call rebuild the list. */
  invalidate(): void {
    this.#listVersion = this.#checkedAt = -1;
    this.#tracker = undefined;
  }

  #check(): EntityList {
    if (this.#run !== this.#schedule.runCount || this.#tracker?.wasReadInBulk) {
      // Tracking did not pay if the list was read in bulk, so the next attempt waits longer.
      this.#rebuilds = this.#run === this.#schedule.runCount ? -8 * MAX_REBUILDS : 0;
      this.#run = this.#schedule.runCount;
      if (this.#tracker) this.invalidate();
    }
    let version = this.#required.length === 0 ? this.entities.version : 0;
    for (const store of this.#required) version += store.version;
    for (const store of this.#excluded) version += store.version;
    if (version !== this.#listVersion) {
      this.#listVersion = version;
      this.#list = this.#tracker?.update() ? this.#listTracked(this.#tracker) : this.#rebuild();
      this.#bySpawn = undefined;
    }
    // A lazy list must not outlast its system, so the next call has to come here again.
    if (this.#tracker) return this.#list;
    this.#checkedAt = this.entities.version;
    return this.#list.confirm();
  }

  #rebuild(): EntityList {
    if (this.#required.length > 0) this.#candidates ??= this.entities.membership?.candidates(this.#required);
    const list = this.#candidates ? this.#find(this.#candidates) : this.#scan();
    const isLarge = (this.#candidates?.length ?? this.entities.end) >= MIN_TRACKED_CANDIDATES;
    this.#tracker = isLarge && ++this.#rebuilds > MAX_REBUILDS ? new MatchTracker(this, list) : undefined;
    return list;
  }

  #listTracked(tracker: MatchTracker): EntityList {
    const { count } = tracker;
    if (count > MAX_EAGER_LENGTH) return new Proxy<EntityList>(new EntityList(0, this), new LazyList(tracker));
    const list = new EntityList(count, this);
    for (let index = 0; index < count; index++) list[index] = tracker.at(index);
    return list;
  }

  #scan(): EntityList {
    const { end, alive } = this.entities;
    const present = this.#required[0]?.present ?? alive;
    const found: Entity[] = [];
    for (let entity = 1; entity < end; entity++) if (present[entity] && this.matches(entity)) found.push(entity);
    return this.#toList(found);
  }

  #find(candidates: readonly Entity[]): EntityList {
    const { end, marks } = this.entities;
    let [count, lowest, highest] = [0, end, 0];
    for (let index = 0; index < candidates.length; index++) {
      const entity = candidates[index];
      if (!this.matches(entity)) continue;
      marks[entity] = 1;
      count++;
      if (entity < lowest) lowest = entity;
      if (entity > highest) highest = entity;
    }
    if (highest - lowest > count * MAX_SCAN_PER_ENTITY) {
      const found = candidates.filter((entity) => marks[entity]);
      for (const entity of found) marks[entity] = 0;
      return this.#toList(found.sort((a, b) => a - b));
    }
    const list = new EntityList(count, this);
    for (let entity = lowest, index = 0; index < count; entity++) {
      if (!marks[entity]) continue;
      marks[entity] = 0;
      list[index++] = entity;
    }
    return list;
  }

  #sortBySpawn(list: EntityList): EntityList {
    const { serial } = this.entities;
    let inOrder = 1;
    while (inOrder < list.length && serial[list[inOrder - 1]] < serial[list[inOrder]]) inOrder++;
    return inOrder < list.length ? this.#toList([...list].sort((a, b) => serial[a] - serial[b])) : list;
  }

  #toList(entities: readonly Entity[]): EntityList {
    const list = new EntityList(entities.length, this);
    for (let index = 0; index < entities.length; index++) list[index] = entities[index];
    return list;
  }
}
