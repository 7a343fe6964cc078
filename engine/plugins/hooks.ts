import type { Entity } from '../ecs/fields.js';

/** Runs a function. While a scene ends, it keeps an error for later instead of throwing it. */
export type Attempt = (action: () => void) => void;

/**
 * The listeners of the started plugins, for each event of a world. A list is replaced and never changed, so a plugin
 * that starts during an event is first called for the next one.
 */
export class Hooks {
  reparent: ((child: Entity, from: Entity, to: Entity) => void)[] = [];
  teleport: ((entity: Entity) => void)[] = [];
  /** Runs while the entities and their descendants are still whole. A listener that throws cancels the despawn. */
  beforeDespawn: ((entities: readonly Entity[], attempt: Attempt) => void)[] = [];
  /** Runs next, so that a plugin can detach what must outlive the entities. */
  detach: ((entities: readonly Entity[]) => void)[] = [];
  /** Runs once the entities are gone. The list includes their descendants and what they owned. */
  afterDespawn: ((entities: readonly Entity[]) => void)[] = [];
  /** Runs before the top scene ends or is covered. */
  beforeSceneChange: (() => void)[] = [];
  /** Runs after a scene's `setup`. */
  sceneStart: (() => void)[] = [];
  /** Runs after a scene's `teardown`, before its entities are despawned. */
  sceneEnd: (() => void)[] = [];
  /** For `kinora/testing`, which adds to this list directly. */
  soundStart: ((key: string) => void)[] = [];
}
