import type { Loader } from '../assets/loader.js';
import { completeDespiteErrors } from '../complete-despite-errors.js';
import { messageOf } from '../describe.js';
import { Emitter, type ListenOptions } from '../emitter.js';
import { checkInput, type GameInput } from '../input/input-event.js';
import { InputFeed } from '../input/input-feed.js';
import type { InputQueue } from '../input/input-queue.js';
import { InternalWorld } from '../internal-world.js';
import type { Plugin } from '../plugins/plugin.js';
import type { Recording } from '../recording/recording.js';
import { aBoolean, aWholeNumber, check, oneOf, zeroOrMore } from '../rules.js';
import { aScene, type Scene } from '../scenes/scene.js';
import { Clock } from './clock.js';
import { FramePacer } from './frame-pacer.js';
import type { BaseGame, GameEvents, GameStats } from './game.js';
import type { Host } from './host.js';
import { aFrameCap, type GameSettings } from './options.js';
import { Presenter } from './presenter.js';
import type { ReplayTools } from './replay-tools.js';
import { SceneGate } from './scene-gate.js';

const aCount = /* @__PURE__ */ aWholeNumber(0);

/** The game loop. It steps a world on the host's frames, and sends the results to the screen and the audio output. */
export class GameLoop implements BaseGame {
  readonly world: InternalWorld;
  readonly seed: number;
  readonly input: InputQueue;
  /** Callbacks for tools. They run after every step, and after any scene change that needs no loading. */
  readonly afterStep: (() => void)[] = [];
  /** For tools. It sees each error that stops the game, but unlike an `error` listener it does not handle it. */
  onFailure: ((error: Error) => void) | undefined;
  readonly #feed: InputFeed;
  readonly #replayTools: ReturnType<ReplayTools>;
  readonly #host: Host;
  readonly #plugins: readonly Plugin[];
  readonly #signal: AbortSignal | undefined;
  readonly #events = new Emitter<GameEvents>();
  readonly #warned = new Set<string>();
  readonly #clock: Clock;
  readonly #pacer = new FramePacer();
  readonly #gate: SceneGate;
  readonly #presenter: Presenter | undefined;
  #cancelFrame: (() => void) | undefined;
  #frameCost = 0;
  #muted = false;
  #destroyed = false;
  /** Names the system that threw. A scene's `setup` or `teardown` is named by the scene stack instead. */
  #errorSource = '';

  constructor(settings: GameSettings, host: Host) {
    this.#host = host;
    this.seed = settings.seed;
    this.maxFps = settings.maxFps;
    this.world = new InternalWorld(settings, {
      assetsOf: (scene) => host.files.loaded(scene),
      get textMeter() {
        return host.textMeter;
      },
      renderServices: host.renderServices,
      storage: settings.inputs
        ? host.storage && settings.resumeStorage?.(host.storage, () => this.replaying)
        : host.storage,
      assetFormats: host.files.pluginFormats,
      warn: (message) => this.warn(message),
      announce: (message) => {
        host.screen?.overlay?.announce(message);
        this.#events.emit('announce', message);
      },
    });
    this.#feed = new InputFeed(this.world, (stamped) => this.#events.emit('input', stamped));
    this.#replayTools = settings.replayTools?.(this.world) ?? {};
    this.#feed.recorder = this.#replayTools.recorder;
    this.#feed.playback = this.#replayTools.playback;
    this.input = this.world.inputQueue = this.#feed.queue;
    this.#plugins = settings.plugins;
    this.#signal = settings.signal;
    this.#clock = new Clock(settings.stepRate, settings.maxCatchUp);
    this.#presenter = host.screen && new Presenter(host.screen, this.world.drawing);
    this.#gate = new SceneGate(this.world.scenes, host.files, (error, awaited) => {
      if (this.running || !awaited) this.#fail(error, awaited);
    });
  }

  /** Loads and sets up the first scene, and draws it. If this fails, the game is destroyed. */
  async open(scene: Scene, autoStart: boolean, prepared?: Promise<void>): Promise<void> {
    this.#signal?.addEventListener('abort', this.#onAbort);
    try {
      await Promise.all([this.#loadFirstScene(scene), prepared]);
      this.#signal?.throwIfAborted();
      this.#feed.begin(this.#host.initialInputs?.() ?? []);
      this.world.scenes.switch(scene);
      this.#gate.applyChanges();
      await this.ready();
      this.render();
    } catch (error) {
      // A game that was destroyed meanwhile has released its host, whose canvas may belong to another game by now.
      if (!this.#destroyed) this.#release();
      throw error;
    }
    if (autoStart) this.start();
  }

  get loader(): Loader {
    return this.#host.files.loader;
  }

  get running(): boolean {
    return this.#cancelFrame !== undefined;
  }

  get replaying(): boolean {
    return this.#feed.replaying;
  }

  get timeScale(): number {
    return this.#clock.timeScale;
  }

  set timeScale(scale: number) {
    check('game.timeScale', scale, zeroOrMore);
    this.#clock.timeScale = scale;
    if (scale === 0) this.world.audioOutput?.pause();
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    check('game.muted', muted, aBoolean);
    this.#muted = muted;
    if (muted) this.world.audioOutput?.pause();
  }

  get maxFps(): number {
    return this.#pacer.maxFps;
  }

  set maxFps(cap: number) {
    check('game.maxFps', cap, aFrameCap);
    this.#pacer.setCap(cap);
  }

  get stats(): GameStats {
    const { renderer = 'none', path = 'none', drawCalls = 0 } = this.#host.screen?.report ?? {};
    const { framesDrawn = 0, quads = 0 } = this.#presenter ?? {};
    return { fps: this.#pacer.fps, frameCost: this.#frameCost, framesDrawn, quads, renderer, path, drawCalls };
  }

  start(): void {
    this.checkUsable('start');
    if (!this.running) this.#cancelFrame = this.#host.requestFrame(this.#onFrame);
  }

  pause(): void {
    this.#cancelFrame?.();
    this.#cancelFrame = undefined;
    this.#pacer.reset();
    this.world.audioOutput?.pause();
  }

  step(count = 1): number {
    this.#checkBetweenSteps('step');
    check('game.step: the count', count, aCount);
    return this.#runSteps(count, false);
  }

  advance(seconds: number): number {
    this.#checkBetweenSteps('advance');
    check('game.advance: the time', seconds, zeroOrMore);
    return this.#runFrame(seconds, false);
  }

  render(): void {
    this.checkUsable('render');
    this.#presenter?.present(1, true);
  }

  /** Redraws the frame if the screen has lost its contents. */
  refresh(): void {
    // Before the first frame there is nothing to redraw, and during a step the world is incomplete.
    if (this.#destroyed || this.world.stepping || !this.#presenter?.framesDrawn) return;
    this.#presenter.present(this.running ? this.#clock.progress : 1, false);
  }

  async ready(): Promise<void> {
    const wasLoading = this.world.scenes.due;
    await this.#gate.ready();
    if (wasLoading && !this.#destroyed && !this.world.scenes.due) this.#replayTools.checker?.check();
  }

  recording(): Recording {
    this.#checkBetweenSteps('recording');
    if (!this.#replayTools.recorder)
      throw new Error('game.recording: this game was not created with the option "record"');
    return this.#replayTools.recorder.recording();
  }

  /** For tools. Changes the world at once, even while paused, as an input that recordings include. */
  edit(input: Extract<GameInput, { type: 'set' }>): void {
    this.#checkBetweenSteps('edit');
    checkInput(input);
    if (this.world.scenes.due) this.input.send(input);
    else {
      this.#beginTick(false);
      this.#feed.applyNow(input);
    }
  }

  async preload(scene: Scene): Promise<void> {
    this.checkUsable('preload');
    check('game.preload: the scene', scene, aScene);
    await this.#host.files.load(scene, false);
  }

  unload(scene: Scene): void {
    this.checkUsable('unload');
    check('game.unload: the scene', scene, aScene);
    if (this.world.scenes.needs(scene))
      throw new Error(`game.unload: the scene "${scene.name}" is running, or about to start`);
    this.#host.files.unload(scene);
  }

  resize(width: number, height: number): void {
    this.checkUsable('resize');
    this.input.send({ type: 'viewport', width, height });
    this.#host.screen?.resize(width, height);
  }

  on<Name extends keyof GameEvents>(
    name: Name,
    listener: (event: GameEvents[Name]) => void,
    options?: ListenOptions,
  ): () => void {
    check('game.on: the event', name, oneOf('error', 'warning', 'frame', 'input', 'announce'));
    return this.#events.on(name, listener, options);
  }

  warn(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    if (this.#events.has('warning')) this.#events.emit('warning', message);
    else console.warn(`Kinora: ${message}`);
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.pause();
    // If a system called this, the rest of its step still needs the scene.
    if (!this.world.stepping) this.#tearDown();
  }

  protected checkUsable(method: string): void {
    if (this.#destroyed) throw new Error(`game.${method}: this game has been destroyed`);
  }

  #checkBetweenSteps(method: string): void {
    this.checkUsable(method);
    if (this.world.stepping) throw new Error(`game.${method} cannot be called from inside a step`);
  }

  /** Plugins come first, because they may add the types of the scene's assets. */
  async #loadFirstScene(scene: Scene): Promise<void> {
    const { plugins } = this.world;
    if (this.#plugins.length > 0) await Promise.all(this.#plugins.map((plugin) => plugin.load?.(plugins.loads)));
    if (this.#destroyed) return;
    plugins.startAll(this.#plugins);
    await this.#host.files.load(scene, true);
  }

  #tearDown(): void {
    this.world.scenes.close(() => this.#release());
  }

  #release(): void {
    this.#destroyed = true;
    this.#signal?.removeEventListener('abort', this.#onAbort);
    completeDespiteErrors((attempt) => {
      this.world.plugins.destroy(attempt);
      this.#gate.close();
      this.#events.off();
      this.#host.destroy();
      this.#host.files.destroy();
    });
  }

  readonly #onAbort = (): void => {
    try {
      this.destroy();
    } catch (error) {
      // The caller of `abort` cannot catch a teardown's error, and in Node it would end the process.
      this.#host.reportError(error as Error);
    }
  };

  readonly #syncAudio = (): void => this.world.audioOutput?.sync(this);

  readonly #onFrame = (now: number): void => {
    this.#cancelFrame = this.#host.requestFrame(this.#onFrame);
    const elapsed = this.#pacer.admit(now);
    if (elapsed === undefined) return;
    try {
      if (this.world.devices.needsResync && !this.replaying) this.input.resync(this.world.devices);
      this.#runFrame(elapsed, true);
    } catch (error) {
      this.#fail(error, false);
    }
  };

  #runFrame(seconds: number, byClock: boolean): number {
    const start = this.#host.now();
    const steps = this.#runSteps(this.#clock.advance(seconds), byClock);
    if (this.#destroyed) return steps;
    // While the world waits for files, interpolation would move it back and forth between its last two steps.
    this.#presenter?.present(this.world.scenes.due ? 1 : this.#clock.progress, false);
    this.#frameCost = this.#host.now() - start;
    if (this.#events.has('frame')) this.#events.emit('frame', this.stats);
    return steps;
  }

  #runSteps(count: number, byClock: boolean): number {
    this.#errorSource = this.world.scenes.errorSource = '';
    this.#host.poll?.();
    let steps = 0;
    for (; steps < count && !this.#destroyed && (this.running || !byClock) && this.#gate.isOpen(); steps++) {
      this.#runStep();
    }
    return steps;
  }

  #runStep(): void {
    const { world } = this;
    this.#beginTick(true);
    this.#feed.deliver();
    if (this.#destroyed) return;
    try {
      world.step();
    } catch (error) {
      const name = world.schedule.running?.name;
      this.#errorSource = name ? `system "${name}"` : 'a system with no name';
      throw error;
    } finally {
      if (this.#destroyed) this.#tearDown();
    }
    if (this.#destroyed) return;
    this.#gate.applyChanges();
    if (this.#destroyed) return;
    if (this.running) world.sideEffects.run(this.#syncAudio);
    for (let index = 0; index < this.afterStep.length; index++) this.afterStep[index]();
    // Check here too, because no step follows the last hash of a replay.
    if (!world.scenes.due) this.#replayTools.checker?.check();
  }

  #beginTick(isStep: boolean): void {
    this.#replayTools.checker?.check();
    this.#replayTools.recorder?.beginTick(isStep);
  }

  #fail(cause: unknown, alreadyReported: boolean): void {
    this.pause();
    const source = this.world.scenes.errorSource || this.#errorSource;
    const message = source ? `${source} threw at tick ${this.world.tick}: ${messageOf(cause)}` : messageOf(cause);
    const error = source || !(cause instanceof Error) ? new Error(message, { cause }) : cause;
    this.onFailure?.(error);
    if (this.#events.has('error')) this.#events.emit('error', error);
    else if (!alreadyReported) this.#host.reportError(error);
  }
}
