import { type Entity, type EntityEvents, type EventType, emit, type World } from '../../../core.js';
import {
  type EntityTable,
  type ListenerWatch,
  type PluginContext,
  type PluginState,
  type StateHasher,
  watchListeners,
} from '../../../plugin.js';
import { BEGAN, ContactList, HAS_SENSOR, NO_END_EVENT } from './contact-list.js';

// `defineEvent` refuses these names, because `on` knows them as built-in events.
const CONTACT_BEGIN: EventType<EntityEvents['contactbegin']['detail']> = { name: 'contactbegin', bubbles: true };
const CONTACT_END: EventType<EntityEvents['contactend']['detail']> = { name: 'contactend', bubbles: true };

type SavedContacts = Pick<ContactList, 'count' | 'lastSerial' | 'entities' | 'values' | 'flags'>;

/**
 * Tracks contacts from step to step, and sends `contactbegin` and `contactend`. They are the only state that collision
 * saves.
 */
export class ContactTracker implements PluginState<SavedContacts> {
  current: ContactList;
  #previous: ContactList;
  readonly #world: World;
  readonly #entities: EntityTable;
  readonly #beginListeners: ListenerWatch;
  readonly #endListeners: ListenerWatch;
  /** How many contacts of `current` were found in this step. The rest belong to paused scenes. */
  #activeCount = 0;

  constructor({ world, entities }: PluginContext) {
    this.#world = world;
    this.#entities = entities;
    this.current = new ContactList(entities);
    this.#previous = new ContactList(entities);
    this.#beginListeners = watchListeners(world, CONTACT_BEGIN.name);
    this.#endListeners = watchListeners(world, CONTACT_END.name);
  }

  /** The entity at one end of a contact, or 0 if it has been despawned. */
  entityAt(list: ContactList, end: number): Entity {
    const { alive, serial } = this.#entities;
    const entity = list.entities[end];
    return alive[entity] && serial[entity] <= list.lastSerial ? entity : 0;
  }

  /** Returns an empty list for this step's contacts. */
  beginStep(): ContactList {
    const list = this.#previous;
    this.#previous = this.current;
    this.current = list;
    list.clear();
    list.lastSerial = this.#entities.lastSerial;
    return list;
  }

  /** Flags the contacts that began in this step, and carries over the contacts of paused scenes. */
  endStep(): void {
    const { current } = this;
    const previous = this.#previous;
    const { serial } = this.#entities;
    const hasNewEntities = current.lastSerial !== previous.lastSerial;
    for (let contact = 0; contact < current.count; contact++) {
      const one = current.entities[2 * contact];
      const other = current.entities[2 * contact + 1];
      const old = previous.find(one, other);
      if (old < 0 || (hasNewEntities && Math.max(serial[one], serial[other]) > previous.lastSerial)) {
        current.flags[contact] |= BEGAN;
      } else {
        previous.flags[old] |= NO_END_EVENT;
        current.values[3 * contact + 2] = 0;
      }
    }
    this.#activeCount = current.count;
    for (let contact = 0; this.#world.scenes.depth > 1 && contact < previous.count; contact++) {
      if (!this.#isPaused(2 * contact) && !this.#isPaused(2 * contact + 1)) continue;
      // If one entity has been despawned, the other gets its `contactend` when its scene resumes.
      current.copy(this.entityAt(previous, 2 * contact), this.entityAt(previous, 2 * contact + 1), previous, contact);
      previous.flags[contact] |= NO_END_EVENT;
    }
  }

  /** Sends the `contactend` events, and then the `contactbegin` events in order of time. */
  sendEvents(): void {
    const { current } = this;
    const previous = this.#previous;
    if (this.#endListeners.hasListeners()) {
      for (let end = 0; end < 2 * previous.count; end++) {
        const target = previous.flags[end >> 1] & NO_END_EVENT ? 0 : this.entityAt(previous, end);
        if (!target || !this.#endListeners.hasListenerFor(target)) continue;
        emit(this.#world, target, CONTACT_END, { other: this.entityAt(previous, end ^ 1) });
      }
    }
    if (!this.#beginListeners.hasListeners()) return;
    const toSend: number[] = [];
    for (let contact = 0; contact < this.#activeCount; contact++) {
      if (!(current.flags[contact] & BEGAN)) continue;
      if (
        this.#beginListeners.hasListenerFor(current.entities[2 * contact]) ||
        this.#beginListeners.hasListenerFor(current.entities[2 * contact + 1])
      )
        toSend.push(contact);
    }
    for (const contact of toSend.sort((one, other) => current.values[3 * one + 2] - current.values[3 * other + 2])) {
      // Once a contact begins, both entities get the event, even if the first entity's listener despawns that entity.
      if (!this.entityAt(current, 2 * contact) || !this.entityAt(current, 2 * contact + 1))
        current.flags[contact] |= NO_END_EVENT;
      else for (let side = 0; side < 2; side++) this.#sendBegin(2 * contact + side);
    }
  }

  save(): SavedContacts {
    const { count, lastSerial, entities, values, flags } = this.current;
    return {
      count,
      lastSerial,
      entities: entities.slice(0, 2 * count),
      values: values.slice(0, 3 * count),
      flags: flags.slice(0, count),
    };
  }

  load(saved: SavedContacts): void {
    this.current.clear();
    this.current.lastSerial = saved.lastSerial;
    for (let contact = 0; contact < saved.count; contact++)
      this.current.copy(saved.entities[2 * contact], saved.entities[2 * contact + 1], saved, contact);
  }

  hash(hasher: StateHasher): void {
    const { current } = this;
    for (let contact = 0; contact < current.count; contact++) {
      for (let side = 0; side < 2; side++) hasher.word(this.entityAt(current, 2 * contact + side));
      for (let offset = 0; offset < 3; offset++) hasher.number(current.values[3 * contact + offset]);
      hasher.word(current.flags[contact]);
    }
  }

  #isPaused(end: number): boolean {
    const entity = this.entityAt(this.#previous, end);
    return entity !== 0 && !this.#world.isActive(entity);
  }

  #sendBegin(end: number): void {
    const { current } = this;
    const target = this.entityAt(current, end);
    if (!target || !this.#beginListeners.hasListenerFor(target)) return;
    const [contact, sign] = [end >> 1, end & 1 ? -1 : 1];
    const detail = {
      other: current.entities[end ^ 1],
      normalX: sign * current.values[3 * contact] + 0,
      normalY: sign * current.values[3 * contact + 1] + 0,
      sensor: (current.flags[contact] & HAS_SENSOR) !== 0,
    };
    emit(this.#world, target, CONTACT_BEGIN, detail);
  }
}
