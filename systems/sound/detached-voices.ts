import { Audio } from '../../components/sound/audio.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { VoiceResolver } from './voice-resolver.js';

/** Lets one-shots play out where their entity was, when that is despawned. */
export class DetachedVoices {
  readonly #world: InternalWorld;
  readonly #resolver: VoiceResolver;
  readonly #store: Store;
  /** For rows that have taken a sound over from an entity. Only the speakers read it, so it is not world state. */
  readonly #heirs = new Map<Entity, { readonly serial: number; readonly id: number }>();

  constructor(world: InternalWorld, resolver: VoiceResolver) {
    this.#world = world;
    this.#resolver = resolver;
    this.#store = world.registry.store(Audio);
  }

  /** What the speakers know a voice by. It stays the same when a row takes the voice over, so they play straight on. */
  idOf(voice: Entity): number {
    const serial = this.#world.entities.serial[voice];
    const heir = this.#heirs.get(voice);
    return heir?.serial === serial ? heir.id : serial;
  }

  detachFrom(doomed: readonly Entity[]): void {
    if (this.#store.count === 0) return;
    const { hierarchy, ownership } = this.#world.entities;
    for (const root of doomed) {
      for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) {
        if (ownership.first[entity]) this.#release(entity);
        // A row is the voice itself, and despawning it is a way to stop it.
        if (this.#playsOut(entity) && hierarchy.has(entity)) this.#handOver(entity);
      }
    }
  }

  /** Nobody could resume a paused one, so it would never end. */
  #playsOut(voice: Entity): boolean {
    const { sound, loop, repeat, paused } = this.#resolver.voices;
    return (
      this.#store.present[voice] === 1 && sound[voice] !== null && !(loop[voice] || repeat[voice] || paused[voice])
    );
  }

  #release(owner: Entity): void {
    const { ownership } = this.#world.entities;
    for (const row of ownership.children(owner)) {
      if (!this.#playsOut(row)) continue;
      this.#resolver.followSource(row);
      ownership.detach(row);
    }
  }

  #handOver(entity: Entity): void {
    const world = this.#world;
    // A despawn must not fail, so in a full world the sound ends here.
    if (world.entities.freeCapacity === 0) return;
    this.#resolver.followSource(entity);
    const row = world.spawnOwned(Audio(), 0, 0);
    this.#store.put(row, this.#store.table.row(entity));
    this.#resolver.voices.despawnAtEnd[row] = 1;
    this.#store.remove(entity);
    this.#heirs.set(row, { serial: world.entities.serial[row], id: world.entities.serial[entity] });
  }
}
