import type { Hasher } from './ecs/hasher.js';

/** State that a feature keeps outside its columns, such as a pool. A world saves, restores and hashes it with the rest. */
export interface StateKeeper<Saved = unknown> {
  save(): Saved;
  /** It is given undefined for a snapshot that was taken before the feature was installed. */
  load(saved: Saved | undefined): void;
  /** It must add nothing while it is empty, so that a restore from before its installation gives the old hash. */
  hash(hasher: Hasher): void;
}
