/**
 * A resource that is loaded from outside the world. Its key represents it in `world.hash()`, and is the same on every
 * host.
 */
export abstract class Asset {
  readonly key: string;

  constructor(key: string) {
    this.key = key;
  }
}
