import { addComponent, addEntity, commitRemovals, createWorld, registerQuery, removeComponent } from 'bitecs';
import type { Entity } from './fields.js';

/** A component, as bitecs is told of it. */
export interface ComponentMask {
  /** 1 for each entity that has it. */
  readonly present: Uint8Array;
  /** What bitecs believes of each entity. Only a `Membership` writes it. */
  readonly listed: Uint8Array;
}

const UNLISTED = 0;
const LISTED = 1;
const LEAVING = 2;

/**
 * Has bitecs keep the entities that each query may match. It hears of a gain at once, but of a loss only a step later,
 * and not at all if the index has the component again by then. So a spawn that follows a like despawn costs it nothing.
 */
export class Membership {
  readonly #bitecs = createWorld();
  #highest: Entity = 0;
  /** The losses that it has not heard of, oldest first. */
  readonly #rolls: ComponentMask[] = [];
  readonly #leavers: Entity[] = [];
  #due = 0;

  gain(entity: Entity, roll: ComponentMask): void {
    if (roll.listed[entity] !== UNLISTED) return;
    // It counts from 1 as we do, and none is ever removed from it.
    while (this.#highest < entity) this.#highest = addEntity(this.#bitecs);
    addComponent(this.#bitecs, entity, roll);
    roll.listed[entity] = LISTED;
  }

  lose(entity: Entity, roll: ComponentMask): void {
    if (roll.listed[entity] !== LISTED) return;
    roll.listed[entity] = LEAVING;
    this.#rolls.push(roll);
    this.#leavers.push(entity);
  }

  /** Call it at the end of each step. */
  sweep(): void {
    if (this.#due > 0) {
      for (let index = 0; index < this.#due; index++) {
        const [roll, entity] = [this.#rolls[index], this.#leavers[index]];
        roll.listed[entity] = roll.present[entity] ? LISTED : UNLISTED;
        if (!roll.present[entity]) removeComponent(this.#bitecs, entity, roll);
      }
      this.#rolls.splice(0, this.#due);
      this.#leavers.splice(0, this.#due);
      commitRemovals(this.#bitecs);
    }
    this.#due = this.#leavers.length;
  }

  /** A live list, in no order, of the entities that have all of some components or lately had. */
  follow(rolls: readonly ComponentMask[]): readonly Entity[] {
    return registerQuery(this.#bitecs, [...rolls]).dense as Entity[];
  }
}
