import { aBoolean, aFunction, check, checkOptions, type Rule } from './rules.js';

/** Options for the `on` method of a game, a loader or an `Emitter`. */
export interface ListenOptions {
  /** Removes the listener before its first call. */
  readonly once?: boolean;
  /** Removes the listener when this signal is aborted. */
  readonly signal?: AbortSignal;
}

interface Subscription {
  readonly listener: (event: never) => void;
  readonly once: boolean;
  /** Increases with each subscription to an emitter. */
  readonly serial: number;
  remove(): void;
}

export const aSignal: Rule = {
  expects: 'an AbortSignal',
  accepts: (value) => typeof (value as AbortSignal | null)?.aborted === 'boolean',
};

/**
 * An event emitter, typed by a map from each event name to the value that its listeners receive. Its listeners are not
 * part of snapshots.
 */
export class Emitter<Events> {
  readonly #byName = new Map<keyof Events, Set<Subscription>>();
  readonly #byListener = new WeakMap<object, Set<Subscription>>();
  #lastSerial = 0;

  /**
   * Adds a listener, and returns a function that removes it. A listener that is added during a dispatch is first called
   * by the next dispatch.
   */
  on<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
    options: ListenOptions = {},
  ): () => void {
    check('on: the listener', listener, aFunction);
    checkOptions('on', options, { once: aBoolean, signal: aSignal });
    const { once = false, signal } = options;
    if (signal?.aborted) return () => {};
    const ofName = this.#byName.get(name) ?? new Set();
    const ofListener = this.#byListener.get(listener) ?? new Set();
    const remove = (): void => {
      signal?.removeEventListener('abort', remove);
      ofListener.delete(subscription);
      if (ofName.delete(subscription) && ofName.size === 0) this.#byName.delete(name);
    };
    const subscription = { listener, once, serial: ++this.#lastSerial, remove };
    signal?.addEventListener('abort', remove);
    this.#byName.set(name, ofName.add(subscription));
    this.#byListener.set(listener, ofListener.add(subscription));
    return remove;
  }

  once<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name]) => void,
    options: ListenOptions = {},
  ): () => void {
    return this.on(name, listener, { ...options, once: true });
  }

  /**
   * Removes one listener, all listeners of one event, or all listeners. A removed listener is not called again, even by
   * a dispatch that is in progress.
   */
  off<Name extends keyof Events>(name?: Name, listener?: (event: Events[Name]) => void): void {
    for (const ofName of name === undefined ? this.#byName.values() : [this.#byName.get(name)]) {
      for (const subscription of (listener ? this.#byListener.get(listener) : ofName) ?? [])
        if (ofName?.has(subscription)) subscription.remove();
    }
  }

  /** Whether an event has any listener. */
  has(name: keyof Events): boolean {
    return this.#byName.has(name);
  }

  /** Calls the listeners in the order in which they were added. */
  emit<Name extends keyof Events>(
    name: Name,
    ...[event]: undefined extends Events[Name] ? [event?: Events[Name]] : [event: Events[Name]]
  ): void {
    const subscriptions = this.#byName.get(name);
    const lastSerial = this.#lastSerial;
    if (!subscriptions) return;
    // The iterator of a set skips what is deleted during the loop.
    for (const { listener, serial, once, remove } of subscriptions) {
      if (serial > lastSerial) break;
      if (once) remove();
      listener(event as never);
    }
  }
}
