// This file runs in a page, before the page's own scripts. It tracks the browser resources that the page creates.

/** Playing sources are held strongly until they end, because a source that has been collected sends no `ended` event. */
export const sound = { started: 0, playing: new Set() };
const created = { canvases: [], bitmaps: [], textures: [], sources: [], gains: [], sounds: [], kernels: [] };

/** Calls `listener` after each call of a method. If the method returns a promise, it waits for the value. */
export function spyOn(owner, method, listener) {
  const original = owner[method];
  owner[method] = function (...args) {
    const result = original.apply(this, args);
    if (result instanceof Promise)
      result.then(
        (value) => listener(value, this, args),
        () => {},
      );
    else listener(result, this, args);
    return result;
  };
}

const trackAs = (kind) => (resource) => resource && created[kind].push(new WeakRef(resource));
spyOn(HTMLCanvasElement.prototype, 'getContext', trackAs('canvases'));
spyOn(window, 'createImageBitmap', trackAs('bitmaps'));
spyOn(WebGL2RenderingContext.prototype, 'createTexture', trackAs('textures'));
spyOn(BaseAudioContext.prototype, 'createGain', trackAs('gains'));
spyOn(BaseAudioContext.prototype, 'decodeAudioData', trackAs('sounds'));
spyOn(WebAssembly, 'instantiate', (_, __, [, imports]) => trackAs('kernels')(imports.env.memory));
spyOn(AudioBufferSourceNode.prototype, 'start', (_, source) => {
  trackAs('sources')(source);
  sound.started++;
  sound.playing.add(source);
  source.addEventListener('ended', () => sound.playing.delete(source), { once: true });
});

/** Counts the resources of each kind that are still alive. Collect garbage before calling it. */
export function countAlive() {
  const alive = {};
  for (const [kind, references] of Object.entries(created)) {
    alive[kind] = [...new Set(references.flatMap((reference) => reference.deref() ?? []))];
    created[kind] = alive[kind].map((resource) => new WeakRef(resource));
  }
  const counts = Object.fromEntries(Object.entries(alive).map(([kind, resources]) => [kind, resources.length]));
  return { ...counts, kernelKb: alive.kernels.reduce((sum, { buffer }) => sum + buffer.byteLength / 1024, 0) };
}
