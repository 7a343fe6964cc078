// The globals of a test's page.
import * as K from 'kinora';

export { K };

/** Starts a paused 100 px game as `window.game`. It takes a scene's options and a game's together. */
export async function start({ setup, systems, assets = { red: 'red.png', green: 'green.png' }, ...options } = {}) {
  const scene = K.defineScene({ assets, setup, systems });
  const game = await K.createGame({ scene, width: 100, height: 100, autoStart: false, ...options });
  const warnings = [];
  game.on('warning', (message) => warnings.push(message));
  Object.assign(window, { game, world: game.world, art: game.world.assets(scene), warnings });
  return game;
}

/** A set-up that puts the 20 px red square in the middle. */
export function redSquare(world, { red }) {
  world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture: red }));
}

export function pixelsOf(canvas) {
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return copy.getImageData(0, 0, canvas.width, canvas.height);
}

export function pixelAt(x, y, canvas = window.game.canvas) {
  const at = (y * canvas.width + x) * 4;
  return [...pixelsOf(canvas).data.slice(at, at + 4)];
}

export const nextFrame = () => new Promise(requestAnimationFrame);
export const once = (target, name) => new Promise((resolve) => target.addEventListener(name, resolve, { once: true }));

export async function until(condition) {
  while (!condition()) await nextFrame();
}

/** Records the calls of a method, and still calls the original. */
export function spyOn(holder, name) {
  const calls = [];
  const original = holder[name];
  holder[name] = function (...given) {
    calls.push({ on: this, given });
    return original.apply(this, given);
  };
  return calls;
}

/** Makes canvases refuse some kinds of context. Returns a function that undoes this. */
export function refuseContexts(...kinds) {
  const original = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kinds.includes(kind) ? null : original.call(this, kind, options);
  };
  return () => Object.assign(HTMLCanvasElement.prototype, { getContext: original });
}

export const failureOf = (work) =>
  Promise.resolve()
    .then(work)
    .then(
      () => 'no error',
      (error) => error.message,
    );
