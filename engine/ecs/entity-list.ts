import type { Entities } from './entities.js';
import type { Entity } from './fields.js';

export interface Matcher {
  readonly entities: Entities;
  matches(entity: Entity): boolean;
}

/** The iterator is its own result object, so that `next` never allocates, even in unoptimised code. */
class EntityIterator {
  value: Entity = 0;
  done = false;
  private index = 0;

  constructor(
    private readonly list: readonly Entity[],
    private readonly matcher: Matcher,
    private readonly entities: Entities,
    private readonly checkedAt: number,
    private readonly lastSerial: number,
  ) {}

  next(): this {
    const { list } = this;
    while (this.index < list.length) {
      this.value = list[this.index++];
      if (this.entities.version === this.checkedAt) return this;
      // Between steps, a full world reuses a despawned entity's index at once, so the serial must be checked too.
      if (this.matcher.matches(this.value) && this.entities.serial[this.value] <= this.lastSerial) return this;
    }
    this.done = true;
    return this;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A query's result. The array never changes, but `for...of` skips entities that have stopped matching. */
export class EntityList extends Array<Entity> {
  readonly #matcher: Matcher;
  #checkedAt = -1;
  /**
   * Keeps one iterator alive. Otherwise a full garbage collection would discard the iterators' hidden class in V8, and
   * deoptimise every system.
   */
  protected readonly spareIterator: EntityIterator;

  constructor(length: number, matcher: Matcher) {
    super(length);
    this.#matcher = matcher;
    this.spareIterator = new EntityIterator(this, matcher, matcher.entities, 0, 0);
  }

  /** `map`, `filter` and similar methods return plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** Records that every entity in the list matches in the current state of the world. */
  confirm(): this {
    this.#checkedAt = this.#matcher.entities.version;
    return this;
  }

  override [Symbol.iterator](): ArrayIterator<Entity> {
    const { entities } = this.#matcher;
    return new EntityIterator(
      this,
      this.#matcher,
      entities,
      this.#checkedAt,
      entities.lastSerial,
    ) as ArrayIterator<Entity>;
  }
}
