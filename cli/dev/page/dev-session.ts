import { messageOf } from '../../../engine/describe.js';
import type { GameLoop } from '../../../engine/game/game-loop.js';
import { packInputs } from '../../../engine/recording/packed-inputs.js';
import { readRecording } from '../../../engine/recording/read-recording.js';
import type { Game } from '../../../platform/browser/create-game.js';
import type { GameOptions } from '../../../platform/browser/game-options.js';
import type { DevOverlay } from './dev-overlay.js';
import type { ResumeState } from './resume-state.js';

type Edit = Parameters<GameLoop['edit']>[0];

/** The replay yields to the browser after running steps for this long. */
const TIME_SLICE_MS = 30;

/** Yields with a message, because browsers throttle timers in a hidden tab. */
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

/** Follows one game through one page load. It resumes the game from a saved state, and provides the next state. */
export class DevSession {
  readonly #options: GameOptions;
  readonly #overlay: DevOverlay;
  /** The state to resume from. Until the replay has reached it, it is also the state to save on a reload. */
  #pending: ResumeState | undefined;
  #lastEdits: Edit[] = [];
  #game: Game | undefined;
  /** True if an error stopped the game, as opposed to the player pausing it. */
  #isHalted = false;
  #isSuspended = false;

  constructor(given: GameOptions, resumeState: ResumeState | undefined, overlay: DevOverlay) {
    this.#options = given;
    this.#pending = resumeState;
    this.#overlay = overlay;
  }

  /** Returns the options to create the game with. */
  adjust(): GameOptions {
    const given = this.#options;
    const options = { ...given, record: given.record || true, inspect: true };
    if (!this.#pending) return options;
    const { recording, requested } = this.#pending;
    const paused = { ...options, autoStart: false };
    // A game that plays its own recording returns to the same tick in that recording, unless the player had taken over.
    if (given.inputs && this.#pending.tick <= (given.inputs.at(-1)?.tick ?? -1)) return paused;
    const ownRecording = given.replay === undefined ? undefined : readRecording(given.replay).recording;
    if (ownRecording && this.#pending.tick < ownRecording.ticks)
      return { ...paused, replay: { ...ownRecording, hashes: [] } };
    // A replay defers edits made after the last step until the next step, which a paused game may never run.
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

  /** Pauses the game while the build is broken, and restarts it if the breaking change is undone. */
  setSuspended(isSuspended: boolean): void {
    const game = this.#game;
    if (!game || !this.#isAlive() || !(isSuspended ? game.running : this.#isSuspended)) return;
    this.#isSuspended = isSuspended;
    if (isSuspended) game.pause();
    else game.start();
  }

  /** Returns the state to resume from after a reload, or undefined if the game was destroyed or never started. */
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
      // This runs no step, but throws if the game has been destroyed.
      this.#game?.step(0);
      return true;
    } catch {
      return false;
    }
  }

  /**
   * Replays the input. It yields first, so that the page's code can add its listeners and receive the replay's events.
   */
  async #resume(game: Game, { tick, running, timeScale, muted }: ResumeState): Promise<void> {
    const { world } = game;
    try {
      do {
        this.#overlay.showStatus(this, `Replaying your input: tick ${world.tick} of ${tick}`);
        await nextTask();
        // Pausing keeps the replay silent.
        game.pause();
        const end = performance.now() + TIME_SLICE_MS;
        while (world.tick < tick && performance.now() < end && game.step(1) > 0);
        await game.ready();
      } while (world.tick < tick);
      for (const edit of this.#lastEdits) (game as Game & GameLoop).edit(edit);
      this.#fitScreen(game);
      Object.assign(game, { timeScale, muted }).render();
      this.#pending = undefined;
      const message = `Resumed at tick ${world.tick} with the new code, and without hash checks`;
      this.#overlay.showStatus(this, running ? message : `${message}. Still paused`);
      console.info(`Kinora: ${message}`);
      if (running) game.start();
    } catch (error) {
      if (!this.#isAlive()) return;
      this.#overlay.showStatus(this, `Stopped at tick ${world.tick} of ${tick}. Your input is kept for the next save`);
      this.#halt(error, `The replay threw at tick ${world.tick}: `);
    }
  }

  /**
   * Resizes the screen. A recording holds the world's viewport sizes, but a replay does not apply them to the screen.
   */
  #fitScreen(game: Game): void {
    const { width, height } = game.world.viewport;
    const { clientWidth, clientHeight } = game.canvas;
    if (this.#options.fit !== 'resize') game.resize(width, height);
    else if (clientWidth > 0 && clientHeight > 0) game.resize(clientWidth, clientHeight);
  }

  #halt(error: unknown, prefix: string): void {
    this.#isHalted = true;
    this.#overlay.showError(`${prefix}${messageOf(error)}\n\nThe console has the stack trace. Save to try again.`);
    console.error(error);
  }
}
