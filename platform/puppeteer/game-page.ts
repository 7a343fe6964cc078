import type { JSHandle, KeyInput, MouseButton, Page } from 'puppeteer-core';
import type { AnyComponent, Component, Fields, Values } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import type { GameStats } from '../../engine/game/game.js';
import { aButton, GAMEPAD_BUTTONS, POINTER_BUTTONS } from '../../engine/input/names.js';
import { aFiniteNumber, aString, aWholeNumber, check } from '../../engine/rules.js';
import type { Game } from '../browser/create-game.js';
import { queryByName, readByName, stepExactly } from './in-page.js';
import type { PageErrors } from './page-errors.js';

const MOUSE_BUTTONS: readonly MouseButton[] = ['left', 'right', 'middle'];

/** Where a game has got to. */
export interface GameState {
  readonly tick: number;
  /** The name of the scene on top. */
  readonly scene: string;
  readonly hash: string;
  readonly stats: GameStats;
}

function nameOf(component: AnyComponent | string): string {
  const name = typeof component === 'function' ? (component as AnyComponent).name : component;
  check('the component', name, { ...aString, expects: 'a component or its name' });
  return name as string;
}

/**
 * A paused game in a browser. Input goes in as real events, and the next `step` sees it.
 * Every method rejects if the page has reported an error since the last one.
 */
export class GamePage {
  /** Puppeteer's own, for whatever is not here. */
  readonly page: Page;
  readonly #game: JSHandle<Game>;
  readonly #errors: PageErrors;
  readonly #release: () => Promise<void>;

  /** @internal */
  constructor(page: Page, game: JSHandle<Game>, errors: PageErrors, release: () => Promise<void>) {
    this.page = page;
    this.#game = game;
    this.#errors = errors;
    this.#release = release;
  }

  /** Runs exactly this many steps, waiting on the way for scenes to load. A system's error rejects it. */
  async step(count = 1): Promise<void> {
    check('step: the count', count, aWholeNumber(0));
    await this.evaluate(stepExactly, count);
  }

  /** Presses a button and lets it go: a key by its code, `'Pointer'`, `'GamepadA'` and so on. */
  async press(button: string): Promise<void> {
    await this.hold(button);
    await this.release(button);
  }

  hold(button: string): Promise<void> {
    return this.#send(button, 'down');
  }

  release(button: string): Promise<void> {
    return this.#send(button, 'up');
  }

  /** Moves the mouse to a point in the game's coordinates. */
  async point(x: number, y: number): Promise<void> {
    await this.#checked(this.page.mouse.move(...(await this.#toClient(x, y))));
  }

  async click(x: number, y: number): Promise<void> {
    await this.point(x, y);
    await this.press('Pointer');
  }

  /** Touches a point and lifts the finger. */
  async tap(x: number, y: number): Promise<void> {
    await this.#checked(this.page.touchscreen.tap(...(await this.#toClient(x, y))));
  }

  /** The entities that have all these components. Here and below, a component's name will do in its place. */
  async query(...components: (AnyComponent | string)[]): Promise<Entity[]> {
    return this.evaluate(queryByName, components.map(nameOf));
  }

  /** An entity's values. What a `ref` field holds comes as its JSON would, so an asset can be told by its `key`. */
  async get<F extends Fields>(entity: Entity, component: Component<F> | string): Promise<Values<F>> {
    check('get: the entity', entity, aWholeNumber(1));
    return this.#read(nameOf(component), entity);
  }

  /** A copy of the world's one record of a component. */
  async single<F extends Fields>(component: Component<F> | string): Promise<Values<F>> {
    return this.#read(nameOf(component), undefined);
  }

  state(): Promise<GameState> {
    return this.evaluate(({ world, stats }) => ({
      tick: world.tick,
      scene: world.scenes.current.name,
      hash: world.hash(),
      stats,
    }));
  }

  /** Draws the latest step and returns the canvas as it is shown, as a PNG. Given a path, it saves that too. */
  async screenshot(path?: `${string}.png`): Promise<Uint8Array> {
    const canvas = await this.#game.evaluateHandle((game) => {
      game.render();
      return game.canvas;
    });
    return this.#checked(canvas.screenshot({ path }).finally(() => canvas.dispose()));
  }

  /** Runs a function in the page, with the game and these arguments. It cannot use the test's variables. */
  evaluate<Given extends unknown[], Result>(
    action: (game: Game, ...given: Given) => Result,
    ...given: Given
  ): Promise<Awaited<Result>> {
    return this.#checked(this.#game.evaluate(action as () => Result, ...(given as unknown[])));
  }

  /** Closes the page, with the browser and the server if `openGame` started them. */
  async close(): Promise<void> {
    await this.#release();
    this.#errors.check();
  }

  async #checked<Result>(work: Promise<Result>): Promise<Result> {
    const result = await work;
    this.#errors.check();
    return result;
  }

  async #send(button: string, way: 'down' | 'up'): Promise<void> {
    check('the button', button, aButton);
    const { keyboard, mouse } = this.page;
    if (GAMEPAD_BUTTONS.includes(button)) {
      // A browser cannot be given a gamepad from outside.
      await this.evaluate(
        (game, name, down) => game.input.send({ type: 'button', name, down }),
        button,
        way === 'down',
      );
    } else if (POINTER_BUTTONS.includes(button)) {
      await this.#checked(mouse[way]({ button: MOUSE_BUTTONS[POINTER_BUTTONS.indexOf(button)] }));
    } else await this.#checked(keyboard[way](button as KeyInput));
  }

  async #toClient(x: number, y: number): Promise<[number, number]> {
    check('the x to point at', x, aFiniteNumber);
    check('the y to point at', y, aFiniteNumber);
    const point = await this.evaluate((game, across, down) => game.toClient(across, down), x, y);
    return [point.x, point.y];
  }

  async #read<Result>(name: string, entity: Entity | undefined): Promise<Result> {
    const fields = await this.evaluate(readByName, name, entity);
    if (!fields) throw new Error(`the game has not used a component named "${name}"`);
    const entries = fields.map(([field, kind, value]) => [field, kind === 'number' ? Number(value) : value]);
    return Object.fromEntries(entries);
  }
}
