import { AssetLoader } from '../../assets/asset-loader.js';
import type { GameLoop } from '../../engine/game/game-loop.js';
import type { Host } from '../../engine/game/host.js';
import { createGamepadPoll } from './input/gamepads.js';
import { listenToKeyboard } from './input/keyboard.js';
import { listenToPointer } from './input/pointer.js';
import { pageFiles } from './page-files.js';
import type { Mount } from './screen/mount.js';
import { PageScreen, type ScreenSettings } from './screen/page-screen.js';
import { HowlerLibrary } from './sound/howler-library.js';
import { HowlerSpeakers } from './sound/howler-speakers.js';

/** Everything of the page's that one game holds. */
export class PageHost implements Host {
  readonly loader: AssetLoader;
  readonly screen: PageScreen;
  readonly speakers: HowlerSpeakers;
  poll: (() => void) | undefined;
  readonly #library: HowlerLibrary;
  readonly #closing = new AbortController();
  #game: GameLoop | undefined;

  constructor(
    readonly mount: Mount,
    settings: ScreenSettings,
    assetBase: URL,
  ) {
    const warn = (message: string): void => this.#game?.warn(message);
    const library = new HowlerLibrary(warn);
    this.#library = library;
    this.speakers = new HowlerSpeakers(library, settings.stepRate);
    this.loader = new AssetLoader(assetBase, { ...pageFiles, prepareSound: (...sound) => library.add(...sound) });
    this.screen = new PageScreen(mount, settings, {
      warn,
      needsPicture: () => this.#game?.refresh(),
      parentResized: (width, height) => this.#game?.resize(width, height),
    });
  }

  connect(game: GameLoop): void {
    const { signal } = this.#closing;
    const isBound = (button: string): boolean => game.world.devices.isBound(button);
    this.#game = game;
    this.poll = createGamepadPoll(game.input);
    listenToKeyboard(this.mount.root, game.input, isBound, signal);
    listenToPointer(this.mount, () => this.screen.size, game.input, isBound, signal);
    for (const gesture of ['pointerup', 'keydown']) {
      window.addEventListener(gesture, () => this.#library.wake(true), { signal, capture: true });
    }
    // A hidden page gets no frames, so its world stands still, and so must its sound.
    document.addEventListener('visibilitychange', () => document.hidden && this.speakers.pause(), { signal });
  }

  now(): number {
    return performance.now() / 1000;
  }

  requestFrame(callback: (now: number) => void): () => void {
    const request = requestAnimationFrame((now) => callback(now / 1000));
    return () => cancelAnimationFrame(request);
  }

  reportError(error: Error): void {
    reportError(error);
  }

  destroy(): void {
    this.#closing.abort();
    this.#library.close();
    this.screen.close();
  }
}
