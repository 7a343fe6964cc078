import type { Hasher } from '../engine/ecs/hasher.js';
import type { InternalWorld } from '../engine/internal-world.js';
import type { StateKeeper } from '../engine/state-keeper.js';
import { GuardedStorage } from '../engine/storage/guarded-storage.js';
import type { Save } from '../engine/storage/save.js';
import { decodeSave, type SaveValues, settledValue } from '../engine/storage/save-format.js';

type Written = ReadonlyMap<string, SaveValues>;

/** A world's saves. What was stored is a fact about the host, and what the game has written over it is world state. */
export class SaveKeeper implements StateKeeper<Written> {
  readonly #world: InternalWorld;
  readonly #vault: GuardedStorage | undefined;
  /** By key. The records are replaced and never changed, so snapshots share them. */
  #written = new Map<string, SaveValues>();
  /** Each save that has been read, with the text that its values came from. */
  readonly #opened = new Map<Save, { readonly text: string; readonly values: SaveValues }>();
  #revision: number | undefined;
  /** Whether something was written while storage was held. */
  #isOwing = false;
  /** Nobody can be listening before the first step, so warnings wait for it. */
  #early: string[] | undefined;

  constructor(world: InternalWorld) {
    const { storage, warn } = world.host;
    this.#world = world;
    this.#revision = storage?.revision;
    this.#early = world.tick === 0 && !world.stepping ? [] : undefined;
    this.#vault =
      storage && new GuardedStorage(storage, (message) => (this.#early ? this.#early.push(message) : warn(message)));
  }

  read(save: Save): SaveValues {
    return { ...this.#open(save), ...this.#written.get(save.key) };
  }

  write(save: Save, changes: SaveValues): void {
    // Now, or a later first read would find this write in storage, and so would a step that is run again.
    this.#open(save);
    this.#written.set(save.key, { ...this.#written.get(save.key), ...changes });
    if (this.#world.resimulating) return;
    if (this.#world.host.storage?.isHeld) this.#isOwing = true;
    else this.#vault?.write(save, changes);
  }

  /** Takes in what another page has stored, at the start of a step. */
  follow(): void {
    const { devices, host, resimulating } = this.#world;
    const early = this.#early;
    this.#early = undefined;
    if (early) for (const message of early) host.warn(message);
    if (this.#isOwing && !host.storage?.isHeld && !resimulating) this.#storeWritten();
    if (this.#revision !== host.storage?.revision && !resimulating) {
      this.#revision = host.storage?.revision;
      for (const save of this.#opened.keys()) this.#take(save);
    }
    for (const input of devices.log) if (input.type === 'stored') this.#written.delete(input.key);
  }

  save(): Written {
    return new Map(this.#written);
  }

  load(saved: Written | undefined): void {
    this.#written = new Map(saved);
  }

  hash(hasher: Hasher): void {
    for (const key of [...this.#written.keys()].sort()) {
      const values = this.#written.get(key) as SaveValues;
      for (const name of Object.keys(values).sort()) {
        hasher.text(`${key}:${name}`);
        hasher.value(values[name]);
      }
    }
  }

  #storeWritten(): void {
    this.#isOwing = false;
    for (const save of this.#opened.keys()) {
      const written = this.#written.get(save.key);
      if (written) this.#vault?.write(save, written);
    }
  }

  #take(save: Save): void {
    this.#world.devices.take({ type: 'stored', key: save.key, text: this.#vault?.read(save) ?? '' });
  }

  #open(save: Save): SaveValues {
    const { stored } = this.#world.devices;
    if (!stored.has(save.key)) this.#take(save);
    const text = stored.get(save.key) as string;
    const known = this.#opened.get(save);
    if (known?.text === text) return known.values;
    const { schema } = save;
    const defaults = schema.fieldNames.map((name, index) => [
      name,
      settledValue(schema, index, schema.defaults[index]),
    ]);
    const values = { ...Object.fromEntries(defaults), ...decodeSave(schema, text).values };
    this.#opened.set(save, { text, values });
    return values;
  }
}
