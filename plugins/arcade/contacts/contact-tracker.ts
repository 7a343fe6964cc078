import { type Entity, type EntityEvents, type EventType, emit, type World } from '../../../core.js';
import {
  type EntityTable,
  type ListenerWatch,
  type PluginContext,
  type PluginState,
  type StateHasher,
  watchListeners,
} from '../../../plugin.js';
import { BEGAN, ContactList, KEPT, SENSED } from './contact-list.js';

// `defineEvent` refuses these names, because `on` knows them as built-in events.
const CONTACT_BEGIN: EventType<EntityEvents['contactbegin']['detail']> = { name: 'contactbegin', bubbles: true };
const CONTACT_END: EventType<EntityEvents['contactend']['detail']> = { name: 'contactend', bubbles: true };

type SavedContacts = Pick<ContactList, 'count' | 'lastSerial' | 'entities' | 'facts' | 'marks'>;

/** What touches what, which is all that collision keeps from step to step. It sends the events for the changes. */
export class Contacts implements PluginState<SavedContacts> {
  now: ContactList;
  #before: ContactList;
  readonly #world: World;
  readonly #entities: EntityTable;
  readonly #hearsBegin: ListenerWatch;
  readonly #hearsEnd: ListenerWatch;
  /** How many of `now` were found in this step. The rest are those of scenes that lie under it. */
  #fresh = 0;

  constructor({ world, entities }: PluginContext) {
    this.#world = world;
    this.#entities = entities;
    this.now = new ContactList(entities.capacity + 1);
    this.#before = new ContactList(entities.capacity + 1);
    this.#hearsBegin = watchListeners(world, CONTACT_BEGIN.name);
    this.#hearsEnd = watchListeners(world, CONTACT_END.name);
  }

  /** The entity at one end of a contact, or 0 if it has gone. */
  entityAt(list: ContactList, end: number): Entity {
    const { alive, serial } = this.#entities;
    const entity = list.entities[end];
    return alive[entity] && serial[entity] <= list.lastSerial ? entity : 0;
  }

  /** Returns an empty list for this step's contacts. */
  open(): ContactList {
    const list = this.#before;
    this.#before = this.now;
    this.now = list;
    list.clear();
    list.lastSerial = this.#entities.lastSerial;
    return list;
  }

  /** Works out which are new. */
  close(): void {
    const { now } = this;
    const before = this.#before;
    const { serial } = this.#entities;
    const hasNewcomers = now.lastSerial !== before.lastSerial;
    for (let contact = 0; contact < now.count; contact++) {
      const one = now.entities[2 * contact];
      const other = now.entities[2 * contact + 1];
      const old = before.find(one, other);
      if (old < 0 || (hasNewcomers && Math.max(serial[one], serial[other]) > before.lastSerial)) {
        now.marks[contact] |= BEGAN;
      } else {
        before.marks[old] |= KEPT;
        now.facts[3 * contact + 2] = 0;
      }
    }
    this.#fresh = now.count;
    for (let contact = 0; this.#world.scenes.depth > 1 && contact < before.count; contact++) {
      if (!this.#isWaiting(2 * contact) && !this.#isWaiting(2 * contact + 1)) continue;
      // If one of the two has gone, the other is told so when its scene goes on.
      now.copy(this.entityAt(before, 2 * contact), this.entityAt(before, 2 * contact + 1), before, contact);
      before.marks[contact] |= KEPT;
    }
  }

  /** Sends the ends, and then the beginnings in the order in which they came about. */
  tell(): void {
    const { now } = this;
    const before = this.#before;
    if (this.#hearsEnd.hasListeners()) {
      for (let end = 0; end < 2 * before.count; end++) {
        const target = before.marks[end >> 1] & KEPT ? 0 : this.entityAt(before, end);
        if (!target || !this.#hearsEnd.hasListenerFor(target)) continue;
        emit(this.#world, target, CONTACT_END, { other: this.entityAt(before, end ^ 1) });
      }
    }
    if (!this.#hearsBegin.hasListeners()) return;
    const heard: number[] = [];
    for (let contact = 0; contact < this.#fresh; contact++) {
      if (!(now.marks[contact] & BEGAN)) continue;
      if (
        this.#hearsBegin.hasListenerFor(now.entities[2 * contact]) ||
        this.#hearsBegin.hasListenerFor(now.entities[2 * contact + 1])
      )
        heard.push(contact);
    }
    for (const contact of heard.sort((one, other) => now.facts[3 * one + 2] - now.facts[3 * other + 2])) {
      // Once it is told, both hear of it, though the first one's listener may despawn that one.
      if (!this.entityAt(now, 2 * contact) || !this.entityAt(now, 2 * contact + 1)) now.marks[contact] |= KEPT;
      else for (let side = 0; side < 2; side++) this.#tellBegin(2 * contact + side);
    }
  }

  save(): SavedContacts {
    const { count, lastSerial, entities, facts, marks } = this.now;
    return {
      count,
      lastSerial,
      entities: entities.slice(0, 2 * count),
      facts: facts.slice(0, 3 * count),
      marks: marks.slice(0, count),
    };
  }

  load(saved: SavedContacts): void {
    this.now.clear();
    this.now.lastSerial = saved.lastSerial;
    for (let contact = 0; contact < saved.count; contact++)
      this.now.copy(saved.entities[2 * contact], saved.entities[2 * contact + 1], saved, contact);
  }

  hash(hasher: StateHasher): void {
    const { now } = this;
    for (let contact = 0; contact < now.count; contact++) {
      for (let side = 0; side < 2; side++) hasher.word(this.entityAt(now, 2 * contact + side));
      for (let fact = 0; fact < 3; fact++) hasher.number(now.facts[3 * contact + fact]);
      hasher.word(now.marks[contact]);
    }
  }

  #isWaiting(end: number): boolean {
    const entity = this.entityAt(this.#before, end);
    return entity !== 0 && !this.#world.isActive(entity);
  }

  #tellBegin(end: number): void {
    const { now } = this;
    const target = this.entityAt(now, end);
    if (!target || !this.#hearsBegin.hasListenerFor(target)) return;
    const [contact, sign] = [end >> 1, end & 1 ? -1 : 1];
    const detail = {
      other: now.entities[end ^ 1],
      normalX: sign * now.facts[3 * contact] + 0,
      normalY: sign * now.facts[3 * contact + 1] + 0,
      sensor: (now.marks[contact] & SENSED) !== 0,
    };
    emit(this.#world, target, CONTACT_BEGIN, detail);
  }
}
