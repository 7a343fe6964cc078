import { Audio } from '../../components/sound/audio.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { Store } from '../../engine/ecs/store.js';
import type { InternalWorld } from '../../engine/internal-world.js';
import type { VoiceResolver } from './voice-resolver.js';

/** Lets a one-shot sound finish at its last position after its entity has been despawned. */
export class DetachedVoices {
  readonly #world: InternalWorld;
  readonly #resolver: VoiceResolver;
  readonly #store: Store;
  /**
   * The original id of each voice that was moved to a new entity. Only the mixer reads it, so it is not world state.
   */
  readonly #transferred = new Map<Entity, { readonly serial: number; readonly id: number }>();

  constructor(world: InternalWorld, resolver: VoiceResolver) {
    this.#world = world;
    this.#resolver = resolver;
    this.#store = world.registry.store(Audio);
  }

  /**
   * The id by which the mixer knows a voice. It survives a move to a new entity, so playback continues without a gap.
   */
  idOf(voice: Entity): number {
    const serial = this.#world.entities.serial[voice];
    const transfer = this.#transferred.get(voice);
    return transfer?.serial === serial ? transfer.id : serial;
  }

  detachFrom(despawning: readonly Entity[]): void {
    if (this.#store.count === 0) return;
    const { hierarchy, ownership } = this.#world.entities;
    for (const root of despawning) {
      for (let entity = root; entity; entity = hierarchy.nextInSubtree(entity, root)) {
        if (ownership.first[entity]) this.#detachOwned(entity);
        // An entity outside the hierarchy is only a voice, and despawning it is meant to stop the sound.
        if (this.#canOutliveSource(entity) && hierarchy.has(entity)) this.#transfer(entity);
      }
    }
  }

  /** True for a one-shot. A paused voice is excluded, because nothing could resume it and it would never end. */
  #canOutliveSource(voice: Entity): boolean {
    const { sound, loop, repeat, paused } = this.#resolver.voices;
    return (
      this.#store.present[voice] === 1 && sound[voice] !== null && !(loop[voice] || repeat[voice] || paused[voice])
    );
  }

  #detachOwned(owner: Entity): void {
    const { ownership } = this.#world.entities;
    for (const row of ownership.children(owner)) {
      if (!this.#canOutliveSource(row)) continue;
      this.#resolver.followSource(row);
      ownership.detach(row);
    }
  }

  #transfer(entity: Entity): void {
    const world = this.#world;
    // A despawn must not fail, so the sound is simply cut off if the world is full.
    if (world.entities.freeCapacity === 0) return;
    this.#resolver.followSource(entity);
    const row = world.spawnOwned(Audio(), 0, 0);
    this.#store.put(row, this.#store.table.row(entity));
    this.#resolver.voices.despawnAtEnd[row] = 1;
    world.remove(entity, Audio);
    this.#transferred.set(row, { serial: world.entities.serial[row], id: world.entities.serial[entity] });
  }
}
