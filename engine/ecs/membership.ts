import { addComponent, addEntity, commitRemovals, createWorld, registerQuery, removeComponent } from 'bitecs';
import type { Entities } from './entities.js';
import type { Entity } from './fields.js';

/** The object that represents a component in bitecs. */
export interface ComponentMask {
  /** 1 for each entity that has the component. */
  readonly present: Uint8Array;
  /** Each entity's state in bitecs: `UNLISTED`, `LISTED` or `REMOVAL_PENDING`. Only `Membership` writes it. */
  readonly listed: Uint8Array;
}

const UNLISTED = 0;
const LISTED = 1;
const REMOVAL_PENDING = 2;

/**
 * Uses bitecs to track the candidate entities of each query. An added component reaches bitecs at once. A removal
 * reaches it one step later, and is dropped if the index has the component again by then. So despawning an entity and
 * spawning a similar one causes no work in bitecs.
 */
export class Membership {
  readonly #bitecs = createWorld();
  #highest: Entity = 0;
  /** The removals that bitecs has not received yet, oldest first. */
  readonly #removedMasks: ComponentMask[] = [];
  readonly #removedEntities: Entity[] = [];
  #dueCount = 0;

  add(entity: Entity, mask: ComponentMask): void {
    if (mask.listed[entity] !== UNLISTED) return;
    // bitecs also numbers entities from 1, and we never remove one from it, so its indices equal ours.
    while (this.#highest < entity) this.#highest = addEntity(this.#bitecs);
    addComponent(this.#bitecs, entity, mask);
    mask.listed[entity] = LISTED;
  }

  remove(entity: Entity, mask: ComponentMask): void {
    if (mask.listed[entity] !== LISTED) return;
    mask.listed[entity] = REMOVAL_PENDING;
    this.#removedMasks.push(mask);
    this.#removedEntities.push(entity);
  }

  /** Applies the removals of the previous step. Call it at the end of each step. */
  flushRemovals(): void {
    if (this.#dueCount > 0) {
      for (let index = 0; index < this.#dueCount; index++) {
        const [mask, entity] = [this.#removedMasks[index], this.#removedEntities[index]];
        mask.listed[entity] = mask.present[entity] ? LISTED : UNLISTED;
        if (!mask.present[entity]) removeComponent(this.#bitecs, entity, mask);
      }
      this.#removedMasks.splice(0, this.#dueCount);
      this.#removedEntities.splice(0, this.#dueCount);
      commitRemovals(this.#bitecs);
    }
    this.#dueCount = this.#removedEntities.length;
  }

  /** Returns a live, unordered list of the entities that have all these components, or had them recently. */
  candidates(masks: readonly ComponentMask[]): readonly Entity[] {
    return registerQuery(this.#bitecs, [...masks]).dense as Entity[];
  }
}

/** Makes a world's queries use bitecs from here on. `masks` must hold every store that the world has so far. */
export function trackMembership(entities: Entities, masks: readonly ComponentMask[]): void {
  const membership = new Membership();
  for (const mask of masks) {
    for (let entity = 1; entity < entities.end; entity++) if (mask.present[entity]) membership.add(entity, mask);
  }
  entities.membership = membership;
}
