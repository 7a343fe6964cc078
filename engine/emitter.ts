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
  active: boolean;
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
  // A list is replaced and never changed, so that listeners can be added and removed during a dispatch.
  readonly #subscriptions = new Map<keyof Events, readonly Subscription[]>();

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
    const remove = (): void => {
      subscription.active = false;
      signal?.removeEventListener('abort', remove);
      const others = this.#listOf(name).filter((other) => other.active);
      if (others.length > 0) this.#subscriptions.set(name, others);
      else this.#subscriptions.delete(name);
    };
    const subscription = { listener, once, active: true, remove };
    if (signal?.aborted) return remove;
    signal?.addEventListener('abort', remove);
    this.#subscriptions.set(name, [...this.#listOf(name), subscription]);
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
    const candidates = name === undefined ? [...this.#subscriptions.values()].flat() : this.#listOf(name);
    for (const subscription of candidates) if (!listener || subscription.listener === listener) subscription.remove();
  }

  /** Whether an event has any listener. */
  has(name: keyof Events): boolean {
    return this.#subscriptions.has(name);
  }

  /** Calls the listeners in the order in which they were added. */
  emit<Name extends keyof Events>(
    name: Name,
    ...[event]: undefined extends Events[Name] ? [event?: Events[Name]] : [event: Events[Name]]
  ): void {
    for (const { listener, active, once, remove } of this.#listOf(name)) {
      if (!active) continue;
      if (once) remove();
      listener(event as never);
    }
  }

  #listOf(name: keyof Events): readonly Subscription[] {
    return this.#subscriptions.get(name) ?? [];
  }
}
