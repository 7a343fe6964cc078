import { defineScene } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { onTestFinished } from 'vitest';
import { pngDataUrl, wavAddress } from './files.js';

/** A scene with a 32 px image, and a sound of one second. */
export const assets = { image: { src: pngDataUrl(32, 32), type: 'image' }, beep: wavAddress(1) } as const;

/**
 * Starts a headless game that ends with the test. It takes a scene's options and a game's together.
 * Its world is small unless `capacity` is given, since clearing large columns takes longer than most tests do.
 */
export async function start({ setup, systems, teardown, ...options } = {}) {
  const scene = options.scene ?? defineScene({ name: 'test', assets, setup, systems, teardown });
  const game = await createHeadlessGame({ capacity: 4096, ...options, scene });
  onTestFinished(() => game.destroy());
  return { game, world: game.world, scene, ...game.world.assets(scene) };
}

/**
 * Like `start`, with a renderer that stores what it is given. `middles()` lists the centres of the last frame's quads.
 */
export async function startDrawn(options = {}) {
  const frames = [];
  const draw = (frame) => {
    const quads = [];
    frame.visit({ quad: (quad) => quads.push({ ...quad }) });
    frames.push(quads);
  };
  const started = await start({ ...options, renderer: { name: 'recorder', draw } });
  const middles = () => frames.at(-1).map(({ a, b, c, d, x, y }) => [x + (a + c) / 2, y + (b + d) / 2]);
  const render = () => {
    started.game.render();
    return frames.at(-1);
  };
  return { ...started, frames, middles, render };
}
