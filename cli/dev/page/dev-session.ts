import { messageOf } from '../../../engine/describe.js';
import type { GameLoop } from '../../../engine/game/game-loop.js';
import { packInputs } from '../../../engine/recording/packed-inputs.js';
import { readRecording } from '../../../engine/recording/read-recording.js';
import type { Game } from '../../../platform/browser/create-game.js';
import type { GameOptions } from '../../../platform/browser/game-options.js';
import type { DevOverlay } from './dev-overlay.js';
import type { ResumeState } from './resume-state.js';

type Edit = Parameters<GameLoop['edit']>[0];

/** Milliseconds of steps, after which the page gets a turn. */
const TIME_SLICE_MS = 30;

/** Unlike a timer, a message is not slowed in a tab that is out of sight. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  }).finally(() => port1.close());
}

export function identityOf({ scene, parent, canvas }: GameOptions): string {
  const container = canvas ?? parent ?? '';
  return JSON.stringify([scene?.name, typeof container === 'string' ? container : container.id]);
}

/** One game's life in one load of its page: it takes up a bookmark, and leaves the next. */
export class DevSession {
  readonly #options: GameOptions;
  readonly #overlay: DevOverlay;
  /** Until the game has got back to it, it is still the one to leave. */
  #pending: ResumeState | undefined;
  #lastEdits: Edit[] = [];
  #game: Game | undefined;
  /** Whether an error has stopped the game, and not its player. */
  #isHalted = false;
  #isSuspended = false;

  constructor(given: GameOptions, resumeState: ResumeState | undefined, overlay: DevOverlay) {
    this.#options = given;
    this.#pending = resumeState;
    this.#overlay = overlay;
  }

  /** The options to create the game with. */
  adjust(): GameOptions {
    const given = this.#options;
    const options = { ...given, record: given.record || true, inspect: true };
    if (!this.#pending) return options;
    const { recording, requested } = this.#pending;
    const paused = { ...options, autoStart: false };
    // A game that plays a recording of its own goes back to its place in that, unless its player had taken over.
    if (given.inputs && this.#pending.tick <= (given.inputs.at(-1)?.tick ?? -1)) return paused;
    const ownRecording = given.replay === undefined ? undefined : readRecording(given.replay).recording;
    if (ownRecording && this.#pending.tick < ownRecording.ticks)
      return { ...paused, replay: { ...ownRecording, hashes: [] } };
    // A replay would keep edits made after the last step for the next one, which a paused game may never take.
    const { inputs } = readRecording(recording);
    const edits = inputs.filter(({ tick, input }) => tick === recording.ticks && input.type === 'set');
    this.#lastEdits = edits.map(({ input }) => input as Edit);
    const replay = { ...recording, inputs: packInputs(inputs.filter((input) => !edits.includes(input))), hashes: [] };
    for (const [name, defaultValue] of [
      ['width', 800],
      ['height', 600],
      ['stepRate', 60],
    ] as const) {
      if (given[name] !== requested[name]) replay[name] = given[name] ?? defaultValue;
    }
    return { ...paused, replay, inputs: undefined, resumes: !ownRecording && !given.inputs };
  }

  adopt(game: Game): void {
    this.#game = game;
    game.on('error', (error) => this.#halt(error, ''));
    game.on('frame', () => {
      if (!game.running) return;
      this.#isHalted = false;
      if (!game.replaying) this.#pending = undefined;
    });
    if (this.#pending) this.#resume(game, this.#pending);
  }

  /** Stops the game while the code does not build, and lets it go on if that is undone. */
  setSuspended(isSuspended: boolean): void {
    const game = this.#game;
    if (!game || !this.#isAlive() || !(isSuspended ? game.running : this.#isSuspended)) return;
    this.#isSuspended = isSuspended;
    if (isSuspended) game.pause();
    else game.start();
  }

  /** Undefined for a game that has been destroyed, or that has never started. */
  resumeState(): ResumeState | undefined {
    const game = this.#game;
    if (game && !this.#isAlive()) return undefined;
    if (!game || this.#pending) return this.#pending;
    const { width, height, stepRate } = this.#options;
    const recording = game.recording();
    return {
      identity: identityOf(this.#options),
      recording,
      tick: recording.ticks,
      running: game.running || this.#isHalted || this.#isSuspended,
      timeScale: game.timeScale,
      muted: game.muted,
      requested: { width, height, stepRate },
    };
  }

  #isAlive(): boolean {
    try {
      // No step runs, but a game that has been destroyed refuses.
      this.#game?.step(0);
      return true;
    } catch {
      return false;
    }
  }

  /** The page's own code has the game first, so that its listeners hear the replay as they heard the game. */
  async #resume(game: Game, { tick, running, timeScale, muted }: ResumeState): Promise<void> {
    const { world } = game;
    try {
      do {
        this.#overlay.showStatus(this, `Replaying your input: tick ${world.tick} of ${tick}`);
        await nextTask();
        // A paused game makes no sound.
        game.pause();
        const end = performance.now() + TIME_SLICE_MS;
        while (world.tick < tick && performance.now() < end && game.step(1) > 0);
        await game.ready();
      } while (world.tick < tick);
      for (const edit of this.#lastEdits) (game as Game & GameLoop).edit(edit);
      this.#fitScreen(game);
      Object.assign(game, { timeScale, muted }).render();
      this.#pending = undefined;
      const message = `Resumed at tick ${world.tick} under the new code, with the hash checks off`;
      this.#overlay.showStatus(this, running ? message : `${message}. Still paused`);
      console.info(`Kinora: ${message}`);
      if (running) game.start();
    } catch (error) {
      if (!this.#isAlive()) return;
      this.#overlay.showStatus(this, `Stopped at tick ${world.tick} of ${tick}. Your input is kept for the next save`);
      this.#halt(error, `The replay threw at tick ${world.tick}: `);
    }
  }

  /** A recording has the sizes that the world was told of, and a replay does not resize the screen to them. */
  #fitScreen(game: Game): void {
    const { width, height } = game.world.viewport;
    const { clientWidth, clientHeight } = game.canvas;
    if (this.#options.fit !== 'resize') game.resize(width, height);
    else if (clientWidth > 0 && clientHeight > 0) game.resize(clientWidth, clientHeight);
  }

  #halt(error: unknown, prefix: string): void {
    this.#isHalted = true;
    this.#overlay.showError(`${prefix}${messageOf(error)}\n\nThe console has the stack. Save to try again.`);
    console.error(error);
  }
}
