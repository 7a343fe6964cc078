interface Subscription {
  readonly listener: (event: never) => void;
  active: boolean;
}

/** Named events, typed by a map from each name to what its listeners are given. */
export class Emitter<Events> {
  // A list is replaced, never changed, so that listeners may come and go during a dispatch.
  readonly #subscriptions = new Map<keyof Events, readonly Subscription[]>();

  /** Returns a function that removes the listener. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    const subscription = { listener, active: true };
    this.#subscriptions.set(name, [...this.#listOf(name), subscription]);
    return () => {
      subscription.active = false;
      this.#subscriptions.set(
        name,
        this.#listOf(name).filter((other) => other.active),
      );
    };
  }

  has(name: keyof Events): boolean {
    return Boolean(this.#subscriptions.get(name)?.length);
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const { listener, active } of this.#listOf(name)) if (active) listener(event as never);
  }

  clear(): void {
    this.#subscriptions.clear();
  }

  #listOf(name: keyof Events): readonly Subscription[] {
    return this.#subscriptions.get(name) ?? [];
  }
}
