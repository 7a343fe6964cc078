import type { PixelMedia } from '../../assets/loading/file-host.js';
import { SceneFiles } from '../../assets/loading/scene-files.js';
import type { Renderer } from '../../engine/drawing/renderer.js';
import { trackMembership } from '../../engine/ecs/membership.js';
import type { BaseGame } from '../../engine/game/game.js';
import { GameLoop } from '../../engine/game/game-loop.js';
import type { Screen } from '../../engine/game/host.js';
import { aRenderer, type BaseGameOptions, type GameSettings, readOptions } from '../../engine/game/options.js';
import { needsReplayTools, withReplayTools } from '../../engine/game/replay-tools.js';
import { unlessAborted } from '../../engine/game/unless-aborted.js';
import type { TextMeter } from '../../engine/text/text-meter.js';
import { createEstimatingMeter } from '../estimating-meter.js';
import { createAllocator } from './create-allocator.js';
import { createDiskLoader } from './create-loader.js';
import { HeadlessScreen } from './headless-screen.js';

/** Options for `createHeadlessGame`. */
export interface HeadlessGameOptions extends BaseGameOptions {
  /**
   * A custom renderer receives each frame, without a canvas. The names of the built-in renderers are accepted, but draw
   * nothing.
   */
  readonly renderer?: 'auto' | 'canvas2d' | 'webgl' | Renderer;
}

/** A game with no page. Its world behaves exactly as in a browser. */
export type HeadlessGame = BaseGame;

const now = (): number => performance.now() / 1000;

/** @internal The parts of the host that `kinora/testing` replaces, so that a headless game can be drawn. */
export interface HostOverrides {
  readonly screen?: Screen;
  readonly textMeter?: TextMeter;
  readonly pixels?: PixelMedia;
  readonly renderServices?: object;
}

/** @internal */
type CreateOverrides = (settings: GameSettings, warn: (message: string) => void) => HostOverrides;

/** Runs a scene in plain Node. The game waits for `step` unless `autoStart` is set. */
export function createHeadlessGame(options: HeadlessGameOptions): Promise<HeadlessGame> {
  return createGameWithOverrides('createHeadlessGame', options, () => ({}));
}

/** @internal */
export function createGameWithOverrides(
  caller: string,
  options: HeadlessGameOptions,
  createOverrides: CreateOverrides,
): Promise<GameLoop> {
  return unlessAborted(options?.signal, () => startGame(caller, options, createOverrides));
}

async function startGame(
  caller: string,
  options: HeadlessGameOptions,
  createOverrides: CreateOverrides,
): Promise<GameLoop> {
  let settings = readOptions(caller, options, { renderer: aRenderer });
  if (needsReplayTools(options)) settings = await withReplayTools(caller, options, settings);
  options.signal?.throwIfAborted();
  const renderer = typeof options.renderer === 'object' ? options.renderer : undefined;
  const screen = renderer && new HeadlessScreen(settings, renderer);
  const { storage = new Map() } = options;
  const warn = (message: string): void => game.warn(message);
  const { pixels, ...overrides } = createOverrides(settings, warn);
  const game: GameLoop = new GameLoop(
    { ...settings, allocate: createAllocator() },
    {
      files: new SceneFiles(createDiskLoader(options.assetBase, options.loader, warn, pixels)),
      screen: screen ?? overrides.screen,
      renderServices: overrides.renderServices,
      storage: { revision: 0, open: () => storage },
      textMeter: overrides.textMeter ?? createEstimatingMeter(),
      now,
      requestFrame(callback) {
        const timer = setTimeout(() => callback(now()), 1000 / settings.stepRate);
        return () => clearTimeout(timer);
      },
      reportError: (error) => console.error(error),
      destroy: () => renderer?.close?.(),
    },
  );
  trackMembership(game.world.entities, game.world.registry.all);
  if (screen) screen.warn = warn;
  await game.open(options.scene, options.autoStart ?? false);
  return game;
}
