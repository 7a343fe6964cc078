import type { HashInput, StateHasher } from '../ecs/hasher.js';

/** State that a plugin keeps outside columns, such as a pool. The world saves, restores and hashes it. */
export interface PluginState<Saved = unknown> {
  /** Returns a copy that later steps will not change. It is called once after `install`, and for each snapshot. */
  save(): Saved;
  /** Takes back what `save` returned. Copy it, because one snapshot can be restored many times. */
  load(saved: Saved): void;
  /**
   * Returns a value that is equal for equal states. While that value is the initial one, the world's hash ignores it.
   * A large state can write to `hasher` and return nothing instead. It must then write nothing in its initial state.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit too
  hash?(hasher: StateHasher): HashInput | void;
}
