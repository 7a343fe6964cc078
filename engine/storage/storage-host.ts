import type { Rule } from '../rules.js';

/** Somewhere to keep text by key, such as `sessionStorage`. Either method may throw. */
export interface StorageArea {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
}

/** A host's storage. */
export interface StorageHost {
  /** Rises when another page has changed what is stored. */
  readonly revision: number;
  /** True while a resumed game replays. What it writes meanwhile is stored when that is over. */
  readonly defersWrites?: boolean;
  /** It throws where storage is blocked. */
  open(): StorageArea | Map<string, string>;
}

export const aStorage: Rule = {
  expects: 'a Map, or an object with getItem and setItem',
  accepts: (value) =>
    value instanceof Map || ['getItem', 'setItem'].every((name) => typeof (value as never)?.[name] === 'function'),
};

/** The same storage, held for as long as `isHeld` says. */
export function withDeferredWrites(storage: StorageHost, defersWrites: () => boolean): StorageHost {
  return {
    get revision() {
      return storage.revision;
    },
    get defersWrites() {
      return defersWrites();
    },
    open: () => storage.open(),
  };
}
