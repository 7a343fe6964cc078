import type { Point } from '../../components/coordinates.js';
import type { GameLoop } from '../../engine/game/game-loop.js';
import { POINTER_BUTTONS } from '../../engine/input/names.js';
import type { Recording } from '../../engine/recording/recording.js';
import { createGameWithOverrides, type HeadlessGameOptions } from '../node/create-headless-game.js';
import { findCanvas } from './canvas/node-canvas.js';
import { ScreenshotScreen } from './canvas/screenshot-screen.js';
import type { HostAdapter } from './host-adapter.js';
import { listSounds } from './in-game/read.js';
import { characterOf } from './us-keyboard.js';

const roundLikeBrowser = (value: number): number => Math.round(100 * value) / 100 + 0;

/**
 * Controls a game in this process. It sends exactly the input that a page would send for the same keys, mouse and
 * touch.
 */
export class NodeAdapter implements HostAdapter {
  readonly #options: HeadlessGameOptions;
  readonly #held = new Set<string>();
  #game!: GameLoop;
  #screen!: ScreenshotScreen;
  #mouse: Point | undefined;

  constructor(options: HeadlessGameOptions) {
    this.#options = options;
  }

  async start(replay: HeadlessGameOptions['replay']): Promise<void> {
    const screen = new ScreenshotScreen(await findCanvas());
    const game = await createGameWithOverrides('openHeadlessGame', { ...this.#options, replay }, (...values) =>
      screen.equip(...values),
    );
    this.#game?.destroy();
    this.#game = game;
    this.#screen = screen;
    this.#held.clear();
    this.#mouse = undefined;
    listSounds(game);
  }

  async run<Arguments extends unknown[], Result>(
    action: (game: GameLoop, ...values: Arguments) => Result,
    ...values: Arguments
  ): Promise<Awaited<Result>> {
    return await action(this.#game, ...values);
  }

  async setButton(name: string, down: boolean): Promise<void> {
    const { input, world } = this.#game;
    if (POINTER_BUTTONS.includes(name)) {
      const { x, y } = this.#mouse ?? { x: world.viewport.width / 2, y: world.viewport.height / 2 };
      await this.point(x, y);
    }
    const text = down && world.devices.isBound('typed') && characterOf(name, this.#held);
    if (text) input.send({ type: 'typed', text });
    if (down !== this.#held.has(name)) input.send({ type: 'button', name, down });
    this.#held[down ? 'add' : 'delete'](name);
  }

  async point(x: number, y: number): Promise<void> {
    this.#mouse = { x, y };
    this.#game.input.point(roundLikeBrowser(x), roundLikeBrowser(y));
  }

  async tap(x: number, y: number): Promise<void> {
    const { input } = this.#game;
    const finger = POINTER_BUTTONS.some((name) => this.#held.has(name)) ? { pointer: 1 } : {};
    for (const down of [true, false]) {
      input.send({ type: 'pointer', x: roundLikeBrowser(x), y: roundLikeBrowser(y), ...finger, touch: true });
      input.send({ type: 'button', name: 'Pointer', down, ...finger });
    }
    input.send({ type: 'leave', ...finger });
  }

  screenshot(): Promise<Uint8Array> {
    return this.#screen.draw(this.#game);
  }

  async restart(replay: Recording): Promise<void> {
    const { name } = this.#options.scene;
    if (replay.scene !== name)
      throw new Error(
        `replay: the recording begins with the scene "${replay.scene}", but this game begins with "${name}"`,
      );
    await this.start(replay);
  }

  async close(): Promise<void> {
    this.#game.destroy();
  }
}
