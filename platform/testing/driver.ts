import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AnyComponent, Component, Fields, Values } from '../../engine/ecs/component.js';
import type { Entity } from '../../engine/ecs/fields.js';
import { Single } from '../../engine/ecs/single.js';
import type { BaseGame } from '../../engine/game/game.js';
import { aButton } from '../../engine/input/names.js';
import { lerp } from '../../engine/maths/scalars.js';
import { readRecording } from '../../engine/recording/read-recording.js';
import type { Recording } from '../../engine/recording/recording.js';
import { aBoolean, aFunction, aNumberFrom, aString, aWholeNumber, check, checkOptions } from '../../engine/rules.js';
import { FailureReporter, saveFile } from './failure-reporter.js';
import type { HostAdapter } from './host-adapter.js';
import { listSounds, queryByName, readByName, readState, stepExactly } from './in-game/read.js';
import { matchScreenshot } from './match-screenshot.js';
import { RandomPlayer } from './random-player.js';
import { findNamed, locate, readTarget } from './targets.js';
import type {
  Crash,
  GameState,
  PlayedSound,
  RandomPlayOptions,
  ScreenshotOptions,
  Target,
  TestGame,
} from './test-game.js';

function nameOf(component: AnyComponent | string): string {
  const name = typeof component === 'function' ? (component as AnyComponent).name : component;
  check('the component', name, { ...aString, expects: 'a component or its name' });
  return name as string;
}

/** Implements `TestGame` for both Node and Chromium, on top of a `HostAdapter`. */
export class Driver implements TestGame {
  readonly #host: HostAdapter;
  readonly #failures: FailureReporter;

  constructor(host: HostAdapter, output: string | undefined) {
    this.#host = host;
    this.#failures = new FailureReporter(host, output);
  }

  async step(count = 1): Promise<void> {
    check('step: the count', count, aWholeNumber(0));
    await this.#withFailureReport((host) => host.run(stepExactly, count));
  }

  async stepUntil(condition: () => unknown, options: { readonly limit?: number } = {}): Promise<number> {
    check('stepUntil: the condition', condition, aFunction);
    checkOptions('stepUntil', options, { limit: aWholeNumber(0) });
    const { limit = 600 } = options;
    return this.#withFailureReport(async (host) => {
      let steps = 0;
      for (; !(await condition()); steps++) {
        if (steps === limit)
          throw new Error(`stepUntil: the condition was still false after ${limit} steps: ${condition}`);
        await host.run(stepExactly, 1);
      }
      return steps;
    });
  }

  async press(button: string): Promise<void> {
    await this.hold(button);
    await this.release(button);
  }

  hold(button: string): Promise<void> {
    return this.#setButton(button, true);
  }

  release(button: string): Promise<void> {
    return this.#setButton(button, false);
  }

  point(first: Target, y?: number): Promise<void> {
    return this.#moveToTarget('point', 'point', first, y);
  }

  async click(first: Target, y?: number): Promise<void> {
    await this.#moveToTarget('click', 'point', first, y);
    await this.press('Pointer');
  }

  tap(first: Target, y?: number): Promise<void> {
    return this.#moveToTarget('tap', 'tap', first, y);
  }

  async drag(from: Target, to: Target, options: { readonly steps?: number } = {}): Promise<void> {
    for (const target of [from, to]) readTarget('drag', target);
    checkOptions('drag', options, { steps: aWholeNumber(1) });
    const { steps = 10 } = options;
    await this.#withFailureReport(async (host) => {
      const [start, end] = [await locate(host, from), await locate(host, to, true)];
      await host.point(start.x, start.y);
      await host.setButton('Pointer', true);
      for (let step = 1; step <= steps; step++) {
        await host.run(stepExactly, 1);
        await host.point(lerp(start.x, end.x, step / steps), lerp(start.y, end.y, step / steps));
      }
      await host.run(stepExactly, 1);
      await host.setButton('Pointer', false);
      await host.run(stepExactly, 1);
    });
  }

  async find(name: string): Promise<Entity> {
    check('find: the name', name, aString);
    return this.#withFailureReport((host) => findNamed(host, name));
  }

  async query(...components: (AnyComponent | string)[]): Promise<Entity[]> {
    const names = components.map(nameOf);
    return this.#withFailureReport((host) => host.run(queryByName, names));
  }

  async get<F extends Fields>(entity: Entity | string, component: Component<F> | string): Promise<Values<F>> {
    if (typeof entity === 'string') return this.#read(component, await this.find(entity));
    check('get: the entity', entity, { ...aWholeNumber(1), expects: 'an entity or its name' });
    return this.#read(component, entity);
  }

  async single<F extends Fields>(component: Component<F> | string): Promise<Values<F>> {
    return this.#read(component, undefined);
  }

  state(): Promise<GameState> {
    return this.#withFailureReport((host) => host.run(readState));
  }

  sounds(): Promise<PlayedSound[]> {
    return this.#withFailureReport((host) => host.run(listSounds));
  }

  evaluate<Arguments extends unknown[], Result>(
    action: (game: BaseGame, ...values: Arguments) => Result,
    ...values: Arguments
  ): Promise<Awaited<Result>> {
    return this.#withFailureReport((host) => host.run(action, ...values));
  }

  recording(): Promise<Recording> {
    return this.#withFailureReport((host) => host.run((game) => game.recording()));
  }

  async replay(source: Recording | string | Uint8Array): Promise<void> {
    const { recording } = readRecording(source);
    await this.#host.restart(recording);
    await this.step(recording.ticks);
    // Draw once too, because the recorded failure may have happened in drawing.
    await this.evaluate((game) => game.render());
  }

  async playRandomly(options: RandomPlayOptions = {}): Promise<Crash | undefined> {
    const rules = { seed: aWholeNumber(Number.MIN_SAFE_INTEGER), steps: aWholeNumber(0), resize: aBoolean };
    checkOptions('playRandomly', options, rules);
    const { seed = 1, steps = 3600, resize = true } = options;
    try {
      await new RandomPlayer(this.#host, seed, resize).play(steps);
      return undefined;
    } catch (thrown) {
      const error = await this.explain(thrown);
      // A crashed page cannot return a recording. In that case the original error is the more useful one.
      return { error, recording: await this.#host.run((game) => game.recording()).catch(() => Promise.reject(error)) };
    }
  }

  async screenshot(path?: `${string}.png`): Promise<Uint8Array> {
    if (path !== undefined) check('screenshot: the path', path, aString);
    const png = await this.#host.screenshot();
    if (path) await saveFile(path, png);
    return png;
  }

  async matchScreenshot(path: string | URL, options: ScreenshotOptions = {}): Promise<void> {
    if (!(path instanceof URL)) check('matchScreenshot: the path', path, aString);
    const rules = { tolerance: aNumberFrom(0, 255), share: aNumberFrom(0, 1), update: aBoolean };
    checkOptions('matchScreenshot', options, rules);
    const file = path instanceof URL ? fileURLToPath(path) : resolve(path);
    const png = await this.#host.screenshot();
    await this.#withFailureReport(() => matchScreenshot(png, file, options));
  }

  explain(error: unknown): Promise<Error> {
    return this.#failures.explain(error);
  }

  close(): Promise<void> {
    return this.#host.close();
  }

  async #withFailureReport<Result>(work: (host: HostAdapter) => Promise<Result>): Promise<Result> {
    try {
      return await work(this.#host);
    } catch (error) {
      throw await this.explain(error);
    }
  }

  async #setButton(button: string, down: boolean): Promise<void> {
    check('the button', button, aButton);
    await this.#withFailureReport((host) => host.setButton(button, down));
  }

  async #moveToTarget(
    caller: string,
    method: 'point' | 'tap',
    first: Target,
    second: number | undefined,
  ): Promise<void> {
    const target = readTarget(caller, first, second);
    await this.#withFailureReport(async (host) => {
      const { x, y } = await locate(host, target);
      await host[method](x, y);
    });
  }

  #read<Result>(component: AnyComponent | string, entity: Entity | undefined): Promise<Result> {
    const name = nameOf(component);
    return this.#withFailureReport(async (host) => {
      const fields = await host.run(readByName, name, entity);
      // As in the game, a singleton component has its default values before its first use.
      if (!fields && entity === undefined && typeof component !== 'string')
        return { ...new Single(component.schema, new Uint8Array(1), () => {}).record };
      if (!fields) throw new Error(`the game has not used a component named "${name}"`);
      const entries = fields.map(([field, kind, value]) => [field, kind === 'number' ? Number(value) : value]);
      return Object.fromEntries(entries);
    });
  }
}
