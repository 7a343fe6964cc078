import { messageOf } from '../describe.js';
import type { Save } from './save.js';
import { type DecodedSave, decodeSave, encodeSave, type SaveValues } from './save-format.js';
import type { StorageArea, StorageHost } from './storage-host.js';

/** Reads and writes saves in a host's storage. It is outside the world, and it warns where storage would throw. */
export class GuardedStorage {
  readonly #host: StorageHost;
  readonly #warn: (message: string) => void;
  /** By key, the changes that storage has not taken. They go with the next write. */
  readonly #unsaved = new Map<string, SaveValues>();

  constructor(host: StorageHost, warn: (message: string) => void) {
    this.#host = host;
    this.#warn = warn;
  }

  /** The values that can be used, with the changes that are waiting, as text. */
  read(save: Save): string {
    let values: SaveValues = {};
    try {
      values = this.#decode(save, this.#open().getItem(save.key) ?? '').values;
    } catch (error) {
      this.#warnOfStorageError(save, error);
    }
    return encodeSave({ ...values, ...this.#unsaved.get(save.key) });
  }

  /** It starts from what is stored now, so that what another page has written since is kept. */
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
        `the save "${key}" is from a newer version: ${decoded.problem}. It is left as it is, so nothing is saved`,
      );
    } else if (decoded.state === 'damaged') {
      this.#warn(
        `the save "${key}" is damaged: ${decoded.problem}. Defaults stand in, and a copy is kept before it is replaced`,
      );
    }
    return decoded;
  }

  #warnOfStorageError({ key }: Save, error: unknown): void {
    const cause = (error as Error)?.name === 'QuotaExceededError' ? 'is full' : `is blocked (${messageOf(error)})`;
    this.#warn(`storage ${cause}, so changes to the save "${key}" last only as long as this game`);
  }
}

/** Copies text to the first free key of its kind. It throws if there is no room, which keeps the original in place. */
function backUpDamagedSave(area: StorageArea, key: string, text: string): void {
  let count = 1;
  while ((area.getItem(`${key}:damaged-${count}`) ?? text) !== text) count++;
  area.setItem(`${key}:damaged-${count}`, text);
}
