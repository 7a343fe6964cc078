import type { Entity } from './fields.js';
import type { MatchTracker } from './match-tracker.js';

/**
 * The handler of a proxy that stands for a query's result at one moment. It answers for the length and for a few
 * elements from the tracker. It fills the proxy's array only when more is read, or when the tracker has moved on.
 */
export class LazyList implements ProxyHandler<Entity[]> {
  readonly #tracker: MatchTracker;
  readonly #moment: number;
  readonly #length: number;
  #reads = 0;
  #isFilled = false;

  constructor(tracker: MatchTracker) {
    this.#tracker = tracker;
    this.#moment = tracker.log.length;
    this.#length = tracker.count;
  }

  get(list: Entity[], key: string | symbol): unknown {
    if (key === 'length') return this.#length;
    if (key === Symbol.iterator) return () => this.#iterate(list, this.#tracker.matcher.entities.lastSerial);
    return this.#isIndex(key) ? this.#at(list, Number(key)) : Reflect.get(list, key);
  }

  has(list: Entity[], key: string | symbol): boolean {
    return this.#isIndex(key) || key in list;
  }

  ownKeys(list: Entity[]): (string | symbol)[] {
    return Reflect.ownKeys(this.#fill(list));
  }

  /** An assignment calls this too, so it finds the array filled. */
  getOwnPropertyDescriptor(list: Entity[], key: string | symbol): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.#fill(list), key);
  }

  preventExtensions(list: Entity[]): boolean {
    return Reflect.preventExtensions(this.#fill(list));
  }

  #isIndex(key: string | symbol): boolean {
    return typeof key === 'string' && +key >>> 0 === +key && +key < this.#length;
  }

  #at(list: Entity[], index: number): Entity {
    // A lookup in the tracker costs about as much as filling in sixteen elements.
    const isCheap = !this.#isFilled && this.#moment === this.#tracker.log.length && 16 * this.#reads++ < this.#length;
    return isCheap ? this.#tracker.at(index) : this.#fill(list)[index];
  }

  #fill(list: Entity[]): Entity[] {
    if (!this.#isFilled) this.#tracker.listAt(this.#moment, list);
    this.#isFilled = true;
    return list;
  }

  /** It skips what `EntityIterator` skips. That class is not used, because a proxy would slow it for every other list. */
  *#iterate(list: Entity[], lastSerial: number): Generator<Entity> {
    const { matcher } = this.#tracker;
    for (let index = 0; index < this.#length; index++) {
      const entity = this.#at(list, index);
      if (matcher.matches(entity) && matcher.entities.serial[entity] <= lastSerial) yield entity;
    }
  }
}
