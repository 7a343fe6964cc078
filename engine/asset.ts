/** Something loaded from outside the world. Its key stands for it in `world.hash()`, the same on every host. */
export abstract class Asset {
  readonly key: string;

  constructor(key: string) {
    this.key = key;
  }
}
