import { SceneFiles } from '../../assets/loading/scene-files.js';
import type { GameLoop } from '../../engine/game/game-loop.js';
import type { Host } from '../../engine/game/host.js';
import type { GameInput } from '../../engine/input/input-event.js';
import type { StorageHost } from '../../engine/storage/storage-host.js';
import { type RenderServices, requireService } from '../../renderers/render-services.js';
import type { CanvasMeter } from '../../renderers/text/canvas-meter.js';
import { createPageLoader } from './files/create-loader.js';
import { openLoadingScreen } from './files/loading-screen.js';
import type { GameOptions } from './game-options.js';
import { createGamepadPoll } from './input/gamepads.js';
import { listenToKeyboard } from './input/keyboard.js';
import { listenToPointers } from './input/pointer.js';
import { createMembershipPoll } from './membership-poll.js';
import type { Mount } from './screen/mount.js';
import { PageScreen, type ScreenSettings } from './screen/page-screen.js';

/** The browser host of one game. It owns the game's screen, input listeners, file loading and storage. */
export class PageHost implements Host {
  readonly files: SceneFiles;
  readonly screen: PageScreen;
  readonly renderServices: RenderServices = {};
  readonly storage: StorageHost & { revision: number };
  #pollGamepads: (() => void) | undefined;
  #pollMembership: (() => void) | undefined;
  readonly #reducedMotionQuery = matchMedia('(prefers-reduced-motion: reduce)');
  #isMotionReduced = this.#reducedMotionQuery.matches;
  readonly #closing = new AbortController();
  #game: GameLoop | undefined;
  #textMeter: CanvasMeter | undefined;

  constructor(
    readonly mount: Mount,
    settings: ScreenSettings,
    { assetBase, loader, loadingScreen, storage }: GameOptions,
  ) {
    // Even reading `localStorage` throws where storage is blocked, so it is read only when a game uses a save.
    this.storage = { revision: 0, open: () => storage ?? localStorage };
    this.files = new SceneFiles(createPageLoader(assetBase, loader, this.#warn), (scene) =>
      loadingScreen === false ? undefined : openLoadingScreen(this.screen.overlay, scene, loadingScreen),
    );
    this.screen = new PageScreen(mount, settings, this.renderServices, {
      warn: this.#warn,
      needsRedraw: () => this.#game?.refresh(),
      activated: (entity) => this.#game?.input.send({ type: 'activate', entity }),
      parentResized: (width, height) => this.#game?.resize(width, height),
    });
  }

  get textMeter(): CanvasMeter {
    this.#textMeter ??= new (requireService(this.renderServices, 'CanvasMeter'))(this.#warn, this.#notifyFontsChanged);
    this.#textMeter.onFontSettled = this.#onFonts;
    return this.#textMeter;
  }

  /** Aborts when the game is destroyed. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  connect(game: GameLoop): void {
    const { signal } = this.#closing;
    const { input, world } = game;
    this.#game = game;
    this.#pollGamepads = createGamepadPoll(input, this.#warn);
    this.#pollMembership = createMembershipPoll(world);
    listenToKeyboard([this.mount.root, this.screen.overlay.element], input, world.devices, signal);
    listenToPointers(this.mount, () => this.screen.size, input, world.devices, signal);
    document.fonts.addEventListener('loadingdone', this.#onFonts, { signal });
    window.addEventListener('storage', () => this.storage.revision++, { signal });
    // A hidden page gets no animation frames, so its world stops. Its sound must stop too.
    document.addEventListener('visibilitychange', () => document.hidden && world.audioOutput?.pause(), { signal });
  }

  initialInputs(): GameInput[] {
    return [
      { type: 'viewport', ...this.screen.size },
      { type: 'motion', reduced: this.#isMotionReduced },
    ];
  }

  poll(): void {
    this.#pollGamepads?.();
    this.#pollMembership?.();
    this.#textMeter?.poll();
    // The media query is polled, because its `change` event does not always fire.
    if (this.#reducedMotionQuery.matches === this.#isMotionReduced) return;
    this.#isMotionReduced = !this.#isMotionReduced;
    this.#game?.input.send({ type: 'motion', reduced: this.#isMotionReduced });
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
    this.screen.close();
  }

  readonly #warn = (message: string): void => this.#game?.warn(message);
  readonly #onFonts = (): void => {
    if (this.closed.aborted) return;
    if (this.#textMeter) this.#textMeter.invalidate();
    else this.#notifyFontsChanged();
    this.#game?.refresh();
  };
  readonly #notifyFontsChanged = (): void => this.#game?.input.send({ type: 'fonts' });
}
