import type { SceneStack } from '../scenes/scene-stack.js';
import type { SceneLoader } from './host.js';

/** Blocks steps while a scene's files load. */
export class SceneGate {
  readonly #scenes: SceneStack;
  readonly #loader: SceneLoader;
  readonly #report: (error: unknown, awaited: boolean) => void;
  #loading: Promise<void> | undefined;
  #waiters = 0;
  #closed = false;

  /** `report` receives each error from loading or setup, and whether a call of `ready` will be rejected with it. */
  constructor(scenes: SceneStack, loader: SceneLoader, report: (error: unknown, awaited: boolean) => void) {
    this.#scenes = scenes;
    this.#loader = loader;
    this.#report = report;
  }

  /** Whether a step may run. */
  isOpen(): boolean {
    // A restore can bring back a pending scene change, or cancel the one that is loading.
    if (this.#scenes.due && !this.#loading) this.applyChanges();
    return !this.#scenes.due;
  }

  /** Applies the requested scene changes, or starts loading the files that they need. */
  applyChanges(): void {
    const sceneToLoad = this.#scenes.applyChanges();
    if (!sceneToLoad || this.#loading) return;
    this.#loading = this.#loader.load(sceneToLoad, true).then(
      () => this.#finish(() => this.applyChanges()),
      (error) =>
        this.#finish(() => {
          // A restore may have abandoned the change that needed these files.
          if (!this.#scenes.needs(sceneToLoad)) return this.applyChanges();
          this.#scenes.cancel();
          throw error;
        }),
    );
    this.#loading.catch((error) => this.#report(error, this.#waiters > 0));
  }

  async ready(): Promise<void> {
    this.#waiters++;
    try {
      while (!this.#closed && !this.isOpen()) await this.#loading;
    } finally {
      this.#waiters--;
    }
  }

  close(): void {
    this.#closed = true;
  }

  #finish(outcome: () => void): void {
    this.#loading = undefined;
    if (!this.#closed && this.#scenes.due) outcome();
  }
}
