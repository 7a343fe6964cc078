import type { Hasher } from '../engine/ecs/hasher.js';
import type { InternalWorld } from '../engine/internal-world.js';
import type { PluginState } from '../engine/plugins/plugin-state.js';
import { GuardedStorage } from '../engine/storage/guarded-storage.js';
import type { Save } from '../engine/storage/save.js';
import { decodeSave, normalizeValue, type SaveValues } from '../engine/storage/save-format.js';

type Written = ReadonlyMap<string, SaveValues>;

/**
 * A world's saves. The stored values belong to the host, and arrive as input. The game's own writes override them, and
 * are world state.
 */
export class SaveState implements PluginState<Written> {
  readonly #world: InternalWorld;
  readonly #storage: GuardedStorage | undefined;
  /** The game's writes, by save key. The records are replaced and never changed, so snapshots share them. */
  #written = new Map<string, SaveValues>();
  /** Each save that has been read, with the text that its values came from. */
  readonly #opened = new Map<Save, { readonly text: string; readonly values: SaveValues }>();
  #revision: number | undefined;
  /** Whether the game wrote a save while writes were deferred. */
  #hasPendingWrites = false;
  /** No listener can exist before the first step, so warnings wait here until then. */
  #earlyWarnings: string[] | undefined;

  constructor(world: InternalWorld) {
    const { storage, warn } = world.host;
    this.#world = world;
    this.#revision = storage?.revision;
    this.#earlyWarnings = world.tick === 0 && !world.stepping ? [] : undefined;
    this.#storage =
      storage &&
      new GuardedStorage(storage, (message) =>
        this.#earlyWarnings ? this.#earlyWarnings.push(message) : warn(message),
      );
  }

  read(save: Save): SaveValues {
    return { ...this.#open(save), ...this.#written.get(save.key) };
  }

  write(save: Save, changes: SaveValues): void {
    // The save is read first. Otherwise a later first read, or a resimulated step, would find this write in storage.
    this.#open(save);
    this.#written.set(save.key, { ...this.#written.get(save.key), ...changes });
    this.#world.sideEffects.run(() => {
      if (this.#world.host.storage?.defersWrites) this.#hasPendingWrites = true;
      else this.#storage?.write(save, changes);
    });
  }

  /** Runs at the start of each step, and picks up what another page has stored. */
  sync(): void {
    const { devices, host, sideEffects } = this.#world;
    const early = this.#earlyWarnings;
    this.#earlyWarnings = undefined;
    if (early) for (const message of early) host.warn(message);
    sideEffects.run(this.#syncStorage);
    for (const input of devices.log) if (input.type === 'stored') this.#written.delete(input.key);
  }

  save(): Written {
    return new Map(this.#written);
  }

  load(saved: Written): void {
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

  readonly #syncStorage = (): void => {
    const { storage } = this.#world.host;
    if (this.#hasPendingWrites && !storage?.defersWrites) this.#storeWritten();
    if (this.#revision === storage?.revision) return;
    this.#revision = storage?.revision;
    for (const save of this.#opened.keys()) this.#readFromStorage(save);
  };

  #storeWritten(): void {
    this.#hasPendingWrites = false;
    for (const save of this.#opened.keys()) {
      const written = this.#written.get(save.key);
      if (written) this.#storage?.write(save, written);
    }
  }

  #readFromStorage(save: Save): void {
    this.#world.devices.applyNow({ type: 'stored', key: save.key, text: this.#storage?.read(save) ?? '' });
  }

  #open(save: Save): SaveValues {
    const { stored } = this.#world.devices;
    if (!stored.has(save.key)) this.#readFromStorage(save);
    const text = stored.get(save.key) as string;
    const known = this.#opened.get(save);
    if (known?.text === text) return known.values;
    const { schema } = save;
    const defaults = schema.fieldNames.map((name, index) => [
      name,
      normalizeValue(schema, index, schema.defaults[index]),
    ]);
    const values = { ...Object.fromEntries(defaults), ...decodeSave(schema, text).values };
    this.#opened.set(save, { text, values });
    return values;
  }
}
