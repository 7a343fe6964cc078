import type { Rule } from '../rules.js';

/** A key-value store for text, such as `sessionStorage`. Either method may throw. */
export interface StorageArea {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
}

/** A host's storage. */
export interface StorageHost {
  /** Increases when another page has changed what is stored. */
  readonly revision: number;
  /** True while a resumed game replays. The game's writes are stored when the replay ends. */
  readonly defersWrites?: boolean;
  /** Returns the store. It throws if storage is blocked. */
  open(): StorageArea | Map<string, string>;
}

export const aStorage: Rule = {
  expects: 'a Map, or an object with getItem and setItem',
  accepts: (value) =>
    value instanceof Map || ['getItem', 'setItem'].every((name) => typeof (value as never)?.[name] === 'function'),
};
