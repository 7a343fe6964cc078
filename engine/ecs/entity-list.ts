import type { Entities } from './entities.js';
import type { Entity } from './fields.js';

interface Matcher {
  readonly entities: Entities;
  matches(entity: Entity): boolean;
}

/** Is its own result object, so that a walk allocates nothing as it goes, optimised or not. */
class Walk {
  value: Entity = 0;
  done = false;
  private index = 0;

  constructor(
    private readonly list: readonly Entity[],
    private readonly matcher: Matcher,
    private readonly entities: Entities,
    private readonly checkedAt: number,
    private readonly newest: number,
  ) {}

  next(): this {
    const { list } = this;
    while (this.index < list.length) {
      this.value = list[this.index++];
      if (this.entities.version === this.checkedAt) return this;
      // Between steps, a full world gives a newcomer the index of one that has just gone.
      if (this.matcher.matches(this.value) && this.entities.serial[this.value] <= this.newest) return this;
    }
    this.done = true;
    return this;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A query's result. It never changes, but `for...of` passes over entities that have stopped matching. */
export class EntityList extends Array<Entity> {
  readonly #matcher: Matcher;
  #checkedAt = -1;
  /** With no walk alive, a full collection would take their shape, and with it every system's optimised code. */
  protected readonly spareWalk: Walk;

  constructor(length: number, matcher: Matcher) {
    super(length);
    this.#matcher = matcher;
    this.spareWalk = new Walk(this, matcher, matcher.entities, 0, 0);
  }

  /** `map`, `filter` and the like return plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** Notes that every entity in the list matches as the world now stands. */
  confirm(): this {
    this.#checkedAt = this.#matcher.entities.version;
    return this;
  }

  override [Symbol.iterator](): ArrayIterator<Entity> {
    const { entities } = this.#matcher;
    return new Walk(this, this.#matcher, entities, this.#checkedAt, entities.lastSerial) as ArrayIterator<Entity>;
  }
}
