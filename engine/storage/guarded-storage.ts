import { messageOf } from '../describe.js';
import type { Save } from './save.js';
import { type DecodedSave, decodeSave, encodeSave, type SaveValues } from './save-format.js';
import type { StorageArea, StorageHost } from './storage-host.js';

/** Reads and writes saves in a host's storage. It is outside the world, and it turns storage errors into warnings. */
export class GuardedStorage {
  readonly #host: StorageHost;
  readonly #warn: (message: string) => void;
  /** By key, the changes that could not be stored. The next write tries them again. */
  readonly #unsaved = new Map<string, SaveValues>();

  constructor(host: StorageHost, warn: (message: string) => void) {
    this.#host = host;
    this.#warn = warn;
  }

  /** Returns the valid stored values, merged with the unsaved changes, as text. */
  read(save: Save): string {
    let values: SaveValues = {};
    try {
      values = this.#decode(save, this.#open().getItem(save.key) ?? '').values;
    } catch (error) {
      this.#warnOfStorageError(save, error);
    }
    return encodeSave({ ...values, ...this.#unsaved.get(save.key) });
  }

  /** Merges the changes into what is stored now, so that the writes of other pages are kept. */
  write(save: Save, changes: SaveValues): void {
    const unsaved = { ...this.#unsaved.get(save.key), ...changes };
    this.#unsaved.set(save.key, unsaved);
    try {
      const area = this.#open();
      const old = area.getItem(save.key) ?? '';
      const { state, values, unknownValues } = this.#decode(save, old);
      if (state === 'newer') return;
      if (state === 'damaged') backUpDamagedSave(area, save.key, old);
      const text = encodeSave({ ...unknownValues, ...values, ...unsaved });
      if (text !== old) area.setItem(save.key, text);
      this.#unsaved.delete(save.key);
    } catch (error) {
      this.#warnOfStorageError(save, error);
    }
  }

  #open(): StorageArea {
    const area = this.#host.open();
    if (!(area instanceof Map)) return area;
    return { getItem: (key) => area.get(key) ?? null, setItem: (key, text) => area.set(key, text) };
  }

  #decode({ key, schema }: Save, text: string): DecodedSave {
    const decoded = decodeSave(schema, text);
    if (decoded.state === 'newer') {
      this.#warn(
        `the save "${key}" is from a newer version: ${decoded.problem}. It is not overwritten, so nothing is saved`,
      );
    } else if (decoded.state === 'damaged') {
      this.#warn(
        `the save "${key}" is damaged: ${decoded.problem}. Defaults are used, and it is backed up before it is replaced`,
      );
    }
    return decoded;
  }

  #warnOfStorageError({ key }: Save, error: unknown): void {
    const cause = (error as Error)?.name === 'QuotaExceededError' ? 'is full' : `is blocked (${messageOf(error)})`;
    this.#warn(`storage ${cause}, so changes to the save "${key}" are lost when this game ends`);
  }
}

/**
 * Copies damaged text to the first free backup key. It throws if storage is full, so the original is not overwritten.
 */
function backUpDamagedSave(area: StorageArea, key: string, text: string): void {
  let count = 1;
  while ((area.getItem(`${key}:damaged-${count}`) ?? text) !== text) count++;
  area.setItem(`${key}:damaged-${count}`, text);
}
