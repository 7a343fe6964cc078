import type { StorageHost } from './storage-host.js';

/** Wraps a storage so that writes are deferred while `defersWrites` returns true. */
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
