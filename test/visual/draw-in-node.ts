import { createCanvas } from '@napi-rs/canvas';
import { decode } from 'fast-png';
import { defineScene } from 'kinora';
import { openHeadlessGame, withGame } from 'kinora/testing';
import { vi } from 'vitest';

/** These scenes need a browser: one for the pixel ratio, and one for a canvas as a texture. */
export const PAGE_ONLY = ['high-dpi-screen', 'live-textures'];

/**
 * Node's Skia antialiases text more heavily than Chromium's, so in Node these scenes are checked only by their probes.
 */
export const WITH_TEXT = ['glyphs', 'text', 'text-styles', 'rotated-shapes'];

/** Draws a scene file with no browser. */
export async function drawInNode(name) {
  // The scenes paint their own images as they are imported.
  vi.stubGlobal('document', { createElement: () => createCanvas(1, 1) });
  const files = Promise.all([import('./art.js'), import(`./scenes/${name}.ts`)]);
  const [{ art }, { default: file }] = await files.finally(() => vi.unstubAllGlobals());
  const { probes, edges, assets, after, setup, systems, ...options } = file;
  const scene = defineScene({ assets: { ...art, ...assets }, setup, systems });
  return withGame(openHeadlessGame({ scene, width: 100, height: 100, ...options }), async (game) => {
    if (after) await game.screenshot().then(() => game.evaluate(after));
    return { ...decode(await game.screenshot()), probes };
  });
}
