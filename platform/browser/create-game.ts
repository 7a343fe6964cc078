import type { Point } from '../../components/coordinates.js';
import type { BaseGame } from '../../engine/game/game.js';
import { GameLoop } from '../../engine/game/game-loop.js';
import { aRenderer } from '../../engine/game/options.js';
import { needsReplayTools, withReplayTools } from '../../engine/game/replay-tools.js';
import { unlessAborted } from '../../engine/game/unless-aborted.js';
import { check } from '../../engine/rules.js';
import { type CaptureOptions, capture } from './capture.js';
import { type GameOptions, mountGame, readGameOptions } from './game-options.js';
import { clientPointOf } from './input/pointer-position.js';
import { PageHost } from './page-host.js';
import { findPageTools } from './page-tools.js';
import { focusQuietly } from './screen/mount.js';
import type { ScreenSettings } from './screen/page-screen.js';

/** A game that runs in a web page. */
export interface Game extends BaseGame {
  /** The canvas in use. A change of renderer replaces it, so do not keep it. */
  readonly canvas: HTMLCanvasElement;
  /** Mutes this game only. It does not affect the world. */
  muted: boolean;
  /** Converts a point in the game to window coordinates, as in `clientX` and `clientY`. It ignores CSS rotation. */
  toClient(x: number, y: number): Point;
  /** Converts window coordinates to a point in the game. */
  fromClient(x: number, y: number): Point;
  /**
   * Draws the stage, or an entity and its descendants, on a new canvas. Use the canvas's `toBlob` or `toDataURL` to
   * make a file.
   */
  capture(options?: CaptureOptions): HTMLCanvasElement;
  /** Switches the renderer while the game runs. It rejects if the game was created with the `canvas` option. */
  setRenderer(renderer: NonNullable<GameOptions['renderer']>): Promise<void>;
}

class PageGame extends GameLoop implements Game {
  readonly #host: PageHost;

  constructor(settings: ScreenSettings, host: PageHost) {
    super({ ...settings, ...host.screen.size }, host);
    this.#host = host;
    host.connect(this);
  }

  get canvas(): HTMLCanvasElement {
    return this.#host.mount.canvas;
  }

  toClient(x: number, y: number): Point {
    return clientPointOf(x, y, this.canvas, this.#host.screen.size);
  }

  fromClient(x: number, y: number): Point {
    const [origin, unit] = [this.toClient(0, 0), this.toClient(1, 1)];
    return { x: (x - origin.x) / (unit.x - origin.x), y: (y - origin.y) / (unit.y - origin.y) };
  }

  capture(options: CaptureOptions = {}): HTMLCanvasElement {
    this.checkUsable('capture');
    return capture(this.world, this.#host, options);
  }

  async setRenderer(renderer: NonNullable<GameOptions['renderer']>): Promise<void> {
    this.checkUsable('setRenderer');
    check('game.setRenderer: the renderer', renderer, aRenderer);
    if (!this.#host.mount.replace) {
      throw new Error('game.setRenderer: your own canvas cannot change renderer. Use "parent" instead of "canvas"');
    }
    await this.#host.screen.renderers.choose(renderer);
  }
}

/** Loads a scene's assets, sets it up in a page and draws it. The game is running unless `autoStart` is false. */
export function createGame(given: GameOptions): Promise<Game> {
  return unlessAborted(given?.signal, () => startGame(given));
}

async function startGame(given: GameOptions): Promise<Game> {
  if (typeof document === 'undefined') {
    throw new Error(`createGame needs a page. In Node, use createHeadlessGame from "kinora/node"`);
  }
  const tools = findPageTools();
  // React's StrictMode aborts a game straight after it asks for it. The wait keeps the tools from choosing that game.
  if (tools && (await given?.signal)?.aborted) throw given.signal?.reason;
  const options = tools ? await tools.adjust(given) : given;
  let settings = readGameOptions(options);
  const inspector = options.inspect && (await import('./inspector/open-inspector.js'));
  const recorded = inspector ? { ...options, record: options.record || true } : options;
  if (needsReplayTools(recorded)) settings = await withReplayTools('createGame', recorded, settings);
  options.signal?.throwIfAborted();
  const host = new PageHost(mountGame(options), settings, options);
  let game: PageGame;
  try {
    game = new PageGame(settings, host);
  } catch (error) {
    host.destroy();
    throw error;
  }
  const { renderers } = host.screen;
  await game.open(options.scene, options.autoStart ?? true, renderers.choose(options.renderer ?? 'auto'));
  // The first frame may have shown that WebGL is unusable, and started a fallback.
  await renderers.settled();
  options.signal?.throwIfAborted();
  if (inspector) inspector.openInspector(game, host, settings.fit);
  // A game in an iframe, such as an advert, must not take the focus from the surrounding page.
  const canTakeFocus = document.activeElement === document.body && window.parent === window;
  if (options.autoFocus ?? canTakeFocus) focusQuietly(host.mount.root);
  if (tools) await tools.adopt?.(game, options);
  return game;
}
