// Runs before a page's own scripts, as the global `probes`. It watches what the page makes, and works its game.
import { playRandomly, playRound, stepTo } from './play.js';

export { playRandomly };
export const violations = [];
/** Voices are held until they end, since one that has been collected cannot say so. */
export const sound = { started: 0, sounding: new Set() };
const made = { canvases: [], bitmaps: [], textures: [], sources: [], gains: [], sounds: [], kernels: [] };
let firstScene;

function watch(holder, method, note) {
  const original = holder[method];
  holder[method] = function (...given) {
    const result = original.apply(this, given);
    if (result instanceof Promise)
      result.then(
        (value) => note(value, this, given),
        () => {},
      );
    else note(result, this, given);
    return result;
  };
}

const keepIn = (list) => (thing) => thing && made[list].push(new WeakRef(thing));
watch(HTMLCanvasElement.prototype, 'getContext', keepIn('canvases'));
watch(window, 'createImageBitmap', keepIn('bitmaps'));
watch(WebGL2RenderingContext.prototype, 'createTexture', keepIn('textures'));
watch(BaseAudioContext.prototype, 'createGain', keepIn('gains'));
watch(BaseAudioContext.prototype, 'decodeAudioData', keepIn('sounds'));
watch(WebAssembly, 'instantiate', (_, __, [, imports]) => keepIn('kernels')(imports.env.memory));
watch(AudioBufferSourceNode.prototype, 'start', (_, source) => {
  keepIn('sources')(source);
  sound.started++;
  sound.sounding.add(source);
  source.addEventListener('ended', () => sound.sounding.delete(source), { once: true });
});
addEventListener('securitypolicyviolation', (event) =>
  violations.push(`${event.effectiveDirective} ${event.blockedURI}`),
);

/** What is still alive of all that the page has made. Collect the garbage first. */
export function count() {
  const alive = {};
  for (const [name, list] of Object.entries(made)) {
    alive[name] = [...new Set(list.flatMap((reference) => reference.deref() ?? []))];
    made[name] = alive[name].map((thing) => new WeakRef(thing));
  }
  const counts = Object.fromEntries(Object.entries(alive).map(([name, things]) => [name, things.length]));
  return { ...counts, kernelKb: alive.kernels.reduce((sum, { buffer }) => sum + buffer.byteLength / 1024, 0) };
}

export const LACKS = {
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

/** It goes by a timer, since a hidden page has no frames. */
export async function until(condition, what = String(condition)) {
  for (const deadline = performance.now() + 20_000; !condition(); await new Promise((go) => setTimeout(go, 5))) {
    if (performance.now() > deadline) throw new Error(`it never came true that ${what}`);
  }
}

export const silence = () => until(() => sound.sounding.size === 0, 'every voice has ended');
export const canvas = () => game.canvas ?? game.stage.canvas;

/** Only a running game is heard. This one's second frame is a long way off, so all its steps are the test's. */
export function runByHand(own = game) {
  own.maxFps = 1e-4;
  own.start();
}

/** Plays a spell that depends only on the seed, and draws. Returns what stands for the state of the game. */
export async function play(seed, steps) {
  if (game.stage) {
    game.shoal.startle(100 * seed, 300);
    for (let step = 0; step < steps; step++) game.stage.tick({ delta: 20 });
    window.createjs?.Sound.play('sound');
    return game.shoal.children.reduce((sum, { x, y }) => sum + x * y, 0);
  }
  runByHand();
  for (const down of [true, false]) game.input.send({ type: 'button', name: 'Enter', down });
  await playRandomly(game, { seed, steps });
  await stepTo(game, game.world.tick + 1);
  game.pause();
  game.render();
  return game.world.hash();
}

export function soak(options) {
  firstScene ??= game.world.scenes.save().stack[0];
  runByHand();
  return playRound(game, firstScene, options).finally(() => game.pause());
}

export { stepTo };

/** Each new value is the mean of just what it covers. A browser's own shrinking skips pixels, and differs with the size. */
function shrinkRows(values, length, wanted) {
  const rows = values.length / 4 / length;
  const turned = new Float32Array(4 * rows * wanted);
  const span = length / wanted;
  for (let row = 0; row < rows; row++) {
    for (let to = 0; to < wanted; to++) {
      for (let from = Math.floor(to * span); from < Math.min((to + 1) * span, length); from++) {
        const share = (Math.min(from + 1, (to + 1) * span) - Math.max(from, to * span)) / span;
        for (let channel = 0; channel < 4; channel++)
          turned[4 * (to * rows + row) + channel] += share * values[4 * (row * length + from) + channel];
      }
    }
  }
  return turned;
}

/** The canvas as it stands, made small, and its place in the page. */
export function look() {
  // A CreateJS page draws at each tick, changed or not.
  game.stage?.set({ tickOnUpdate: false }).update();
  const [width, height, image] = [160, 120, canvas()];
  const copy = new OffscreenCanvas(image.width, image.height).getContext('2d');
  copy.drawImage(image, 0, 0);
  const { data } = copy.getImageData(0, 0, image.width, image.height);
  // Each pass also swaps rows and columns.
  const small = shrinkRows(shrinkRows(data, image.width, width), image.height, height);
  const bytes = Array.from(small, (level) => String.fromCharCode(Math.round(level)));
  return { width, height, data: btoa(bytes.join('')), place: image.getBoundingClientRect().toJSON() };
}

/** A page cannot make a browser lose a 2D context, so that one has done to it what a loss does. */
export async function loseContext() {
  const target = canvas();
  const next = (name) => new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));
  const flat = target.getContext('2d');
  if (flat) {
    flat.reset();
    for (const name of ['contextlost', 'contextrestored']) target.dispatchEvent(new Event(name));
    return;
  }
  const switcher = target.getContext('webgl2').getExtension('WEBGL_lose_context');
  switcher.loseContext();
  await next('webglcontextlost');
  await new Promise(setTimeout);
  switcher.restoreContext();
  await next('webglcontextrestored');
}

/** What a CreateJS page does when it fits its canvas to a room that has no size. */
export function updateAtNoSize() {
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

let heard;

/** Runs some steps and draws. Returns the scene, and the buttons that the game has been given since the first call. */
export async function advance(steps) {
  if (!heard) {
    heard = [];
    game.on?.('input', ({ input }) => input.type === 'button' && input.down && heard.push(input.name));
    game.stage?.on('stagemousedown', () => heard.push('Pointer'));
  }
  if (game.stage) for (let step = 0; step < steps; step++) game.stage.tick({ delta: 20 });
  else await stepTo(game, game.world.tick + steps);
  game.render?.();
  return { scene: game.world?.scenes.current.name ?? 'none', heard };
}
