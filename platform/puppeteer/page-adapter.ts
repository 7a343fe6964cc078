import type { JSHandle, MouseButton, Page } from 'puppeteer-core';
import { listKnown } from '../../engine/describe.js';
import type { GameLoop } from '../../engine/game/game-loop.js';
import { GAMEPAD_BUTTONS, POINTER_BUTTONS } from '../../engine/input/names.js';
import type { Recording } from '../../engine/recording/recording.js';
import type { Game } from '../browser/create-game.js';
import type { HostAdapter } from '../testing/host-adapter.js';
import { listSounds } from '../testing/in-game/read.js';
import { findGame, type GameOverrides, installTools, listScenes } from './in-page.js';
import { PageErrors } from './page-errors.js';
import { PageKeyboard } from './page-keyboard.js';

const MOUSE_BUTTONS: readonly MouseButton[] = ['left', 'right', 'middle'];

export interface PageSession {
  readonly url: URL;
  readonly overrides: GameOverrides;
  readonly seconds: number;
  release(): Promise<void>;
}

/**
 * Controls a game in a Puppeteer page. Input is sent as real events. Each call rejects if the page has reported an
 * error since the previous call.
 */
export class PageAdapter implements HostAdapter {
  readonly #page: Page;
  readonly #session: PageSession;
  readonly #errors: PageErrors;
  readonly #keyboard: PageKeyboard;
  readonly #held = new Set<string>();
  #game!: JSHandle<Game>;
  #script: string | undefined;
  #hasPointed = false;

  constructor(page: Page, session: PageSession) {
    this.#page = page;
    this.#session = session;
    this.#errors = new PageErrors(page);
    this.#keyboard = new PageKeyboard(page);
  }

  async load(replay: Recording | undefined): Promise<void> {
    const page = this.#page;
    const overrides = { ...this.#session.overrides, ...(replay && { replay, scene: replay.scene }) };
    if (this.#script) await page.removeScriptToEvaluateOnNewDocument(this.#script);
    // The loader is written as text, because a test runner rewrites an import() inside a function. An inline script
    // cannot be used, because a strict content security policy would block it.
    const source = `(${installTools})(JSON.parse(${JSON.stringify(JSON.stringify(overrides))}), (address) => import(address))`;
    this.#script = (await page.evaluateOnNewDocument(source)).identifier;
    const game = await this.#waitForGame(overrides.scene);
    this.#errors.check();
    this.#game = game as JSHandle<Game>;
    await this.run(listSounds);
  }

  run<Arguments extends unknown[], Result>(
    action: (game: GameLoop, ...values: Arguments) => Result,
    ...values: Arguments
  ): Promise<Awaited<Result>> {
    return this.#checked(this.#game.evaluate(action as () => Result, ...(values as unknown[])));
  }

  async setButton(name: string, down: boolean): Promise<void> {
    const { mouse } = this.#page;
    const direction = down ? 'down' : 'up';
    const isChange = down !== this.#held.has(name);
    this.#held[down ? 'add' : 'delete'](name);
    if (POINTER_BUTTONS.includes(name)) {
      if (!this.#hasPointed) {
        const { width, height } = await this.run((game) => game.world.viewport);
        await this.point(width / 2, height / 2);
      }
      if (isChange) await this.#checked(mouse[direction]({ button: MOUSE_BUTTONS[POINTER_BUTTONS.indexOf(name)] }));
    } else if (GAMEPAD_BUTTONS.includes(name) || !(await this.#checked(this.#keyboard.send(name, down, this.#held)))) {
      // The browser cannot emulate a gamepad, or a key that it has no code for, so send the input straight to the game.
      if (isChange) await this.run((game, input) => game.input.send(input), { type: 'button', name, down } as const);
    }
  }

  async point(x: number, y: number): Promise<void> {
    this.#hasPointed = true;
    await this.#checked(this.#page.mouse.move(...(await this.#toClient(x, y))));
  }

  async tap(x: number, y: number): Promise<void> {
    await this.#checked(this.#page.touchscreen.tap(...(await this.#toClient(x, y))));
  }

  async screenshot(): Promise<Uint8Array> {
    const canvas = await this.#game.evaluateHandle((game) => {
      game.render();
      return game.canvas;
    });
    return this.#checked(canvas.screenshot().finally(() => canvas.dispose()));
  }

  async restart(replay: Recording): Promise<void> {
    for (const name of this.#held) await this.setButton(name, false);
    this.#hasPointed = false;
    // Leave the page first. Otherwise a URL with a fragment would only scroll, and not reload.
    await this.#page.goto('about:blank');
    await this.load(replay);
  }

  async close(): Promise<void> {
    await this.#session.release();
    this.#errors.check();
  }

  async #waitForGame(scene: string | undefined): Promise<unknown> {
    const page = this.#page;
    const { url, seconds } = this.#session;
    const timeout = seconds * 1000;
    const loading = page
      .goto(url.href, { timeout, waitUntil: 'domcontentloaded' })
      .then(() => page.waitForFunction(findGame, { timeout, polling: 10 }, scene));
    return Promise.race([loading, this.#errors.next()]).catch(async (cause: Error) => {
      if (cause.name !== 'TimeoutError') throw cause;
      const known = listKnown('first scenes', await page.evaluate(listScenes).catch(() => []));
      const problem = scene
        ? `created no game that begins with the scene "${scene}" within ${seconds} s. ${known}`
        : `created no game, and did not set window.game within ${seconds} s`;
      throw new Error(`openGame: ${url.href} ${problem}`, { cause });
    });
  }

  async #checked<Result>(work: Promise<Result>): Promise<Result> {
    const result = await work;
    this.#errors.check();
    return result;
  }

  async #toClient(x: number, y: number): Promise<[number, number]> {
    const point = await this.#game.evaluate((game, gameX, gameY) => game.toClient(gameX, gameY), x, y);
    return [point.x, point.y];
  }
}
