// This file runs in a page, before the page's own scripts, as the global `probes`. Tests inspect and drive games with it.
import { sound, spyOn } from './allocations.js';
import { playRandomly, stepTo } from './play.js';
import { SoakPlayer } from './soak-player.js';

export { countAlive } from './allocations.js';
export { leakEverything } from './page-leaks.js';
export { sound, stepTo };

/** The page's violations of its Content Security Policy. */
export const violations = [];
addEventListener('securitypolicyviolation', (event) =>
  violations.push(`${event.effectiveDirective} ${event.blockedURI}`),
);

/** Each function takes one browser feature away from the page. */
export const DISABLE = {
  WebAssembly: () => delete window.WebAssembly,
  WebGL() {
    const original = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? original.call(this, kind, options) : null;
    };
  },
  audio() {
    for (const name of ['AudioContext', 'webkitAudioContext', 'Audio']) delete window[name];
    HTMLMediaElement.prototype.canPlayType = () => '';
  },
};

/** Polls with a timer, because a hidden page gets no animation frames. */
export async function waitUntil(condition, description = String(condition)) {
  const deadline = Date.now() + 20_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`timed out while waiting until ${description}`);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}

export const waitForSilence = () => waitUntil(() => sound.playing.size === 0, 'every voice has ended');
export const canvas = () => game.canvas ?? game.stage.canvas;

/**
 * The Canvas2D renderer times its two drawing paths and takes the faster one, and each path has its own memory.
 * With the clock frozen it always stays with the compositor, however busy the machine is.
 */
export function freezeClock() {
  const time = performance.now();
  performance.now = () => time;
}

/** Only a running game plays sound. This starts a game with so low a frame rate that the test makes all of its steps. */
export function startWithManualSteps(target = game) {
  target.maxFps = 1e-4;
  target.start();
}

function press(target, name) {
  for (const down of [true, false]) target.input.send({ type: 'button', name, down });
}

/** Plays input that depends only on the seed, and draws. Returns a checksum of the game's state. */
export async function play(seed, steps) {
  if (game.stage) {
    game.shoal.startle(100 * seed, 300);
    for (let step = 0; step < steps; step++) game.stage.tick({ delta: 20 });
    window.createjs?.Sound.play('sound');
    return game.shoal.children.reduce((sum, { x, y }) => sum + x * y, 0);
  }
  startWithManualSteps();
  press(game, 'Enter');
  await playRandomly(game, { seed, steps });
  await stepTo(game, game.world.tick + 1);
  game.pause();
  game.render();
  return game.world.hash();
}

let soakPlayer;

export async function playSoakRound(options) {
  soakPlayer ??= new SoakPlayer(game);
  startWithManualSteps();
  const load = await soakPlayer.playRound(options);
  game.pause();
  settleBoundedCaches();
  return load;
}

let isWatchingFlattener = false;
let rasterCache;
let renderTargets;

/**
 * Two caches have a fixed bound, but may need dozens of rounds to reach it, which would look like a leak.
 * This puts both in the same state after every round.
 */
function settleBoundedCaches() {
  const { host } = game.world;
  // The log for screen readers keeps only the last few messages, so this fills it.
  for (let message = 0; message < 20; message++) host.announce('filler');
  // The raster cache keeps idle rasters. This empties it, and then draws so that it holds only those of one frame.
  const { Flattener } = host.renderServices;
  if (Flattener && !isWatchingFlattener) {
    isWatchingFlattener = true;
    spyOn(Flattener.prototype, 'beginFrame', (_, flattener) => {
      rasterCache = flattener.cache;
      renderTargets = flattener.targets;
    });
    game.render();
  }
  rasterCache?.clear();
  // On WebGL, the framebuffers of those rasters have gone to a pool.
  renderTargets?.clearPool?.();
  game.render();
}

const gameOptions = {};

/** For the page `all`. Creates a game, plays it for half a second, and destroys it unless `keep` is set. */
export async function playBriefly({ name, renderer, keep }) {
  gameOptions[name] ??= game.optionsOf(name);
  const created = await game.createGame({
    ...gameOptions[name],
    renderer,
    seed: 1,
    pixelRatio: 0.25,
    autoStart: false,
  });
  startWithManualSteps(created);
  for (const name of ['Enter', 'KeyM']) created.input.send({ type: 'button', name, down: true });
  await playRandomly(created, { seed: 1, steps: 30, turnsPerDraw: 3 });
  if (!keep) created.destroy();
}

/**
 * Shrinks each row of an image with a box filter, and transposes the result.
 * A browser's own scaling skips pixels, so its result would depend on the size of the canvas.
 */
function shrinkRowsAndTranspose(values, length, newLength) {
  const rows = values.length / 4 / length;
  const transposed = new Float32Array(4 * rows * newLength);
  const span = length / newLength;
  for (let row = 0; row < rows; row++) {
    for (let to = 0; to < newLength; to++) {
      for (let from = Math.floor(to * span); from < Math.min((to + 1) * span, length); from++) {
        const weight = (Math.min(from + 1, (to + 1) * span) - Math.max(from, to * span)) / span;
        for (let channel = 0; channel < 4; channel++)
          transposed[4 * (to * rows + row) + channel] += weight * values[4 * (row * length + from) + channel];
      }
    }
  }
  return transposed;
}

/** Returns a thumbnail of the canvas, with its pixels in base64, and the bounds of the canvas in the page. */
export function capture() {
  // A CreateJS page draws at every tick, even when nothing has changed.
  game.stage?.set({ tickOnUpdate: false }).update();
  const [width, height, image] = [160, 120, canvas()];
  const copy = new OffscreenCanvas(image.width, image.height).getContext('2d');
  copy.drawImage(image, 0, 0);
  const { data } = copy.getImageData(0, 0, image.width, image.height);
  const small = shrinkRowsAndTranspose(shrinkRowsAndTranspose(data, image.width, width), image.height, height);
  const bytes = Array.from(small, (level) => String.fromCharCode(Math.round(level)));
  return { width, height, data: btoa(bytes.join('')), bounds: image.getBoundingClientRect().toJSON() };
}

/** Loses and restores the canvas's context. A page cannot force the loss of a 2D context, so that loss is simulated. */
export async function loseContext() {
  const target = canvas();
  const nextEvent = (name) => new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));
  const context2d = target.getContext('2d');
  if (context2d) {
    context2d.reset();
    for (const name of ['contextlost', 'contextrestored']) target.dispatchEvent(new Event(name));
    return;
  }
  const extension = target.getContext('webgl2').getExtension('WEBGL_lose_context');
  extension.loseContext();
  await nextEvent('webglcontextlost');
  await new Promise(setTimeout);
  extension.restoreContext();
  await nextEvent('webglcontextrestored');
}

/** Does what a CreateJS page does when it fits its canvas to a container of zero size, and then back again. */
export function updateAtZeroSize() {
  const { stage } = game;
  for (const [width, height] of [
    [0, 0],
    [stage.canvas.width, stage.canvas.height],
  ]) {
    Object.assign(stage.canvas, { width, height });
    stage.updateViewport?.(width, height);
    stage.update();
  }
}

let pressed;

/** Runs some steps and draws. Returns the scene's name, and the buttons that were pressed since the first call. */
export async function advance(steps) {
  if (!pressed) {
    pressed = [];
    game.on?.('input', ({ input }) => input.type === 'button' && input.down && pressed.push(input.name));
    game.stage?.on('stagemousedown', () => pressed.push('Pointer'));
  }
  if (game.stage) for (let step = 0; step < steps; step++) game.stage.tick({ delta: 20 });
  else await stepTo(game, game.world.tick + steps);
  game.render?.();
  return { scene: game.world?.scenes.current.name ?? 'none', pressed };
}
