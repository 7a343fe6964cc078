import { expect, test } from 'vitest';
import { FAST_KERNEL_HEX } from '../../renderers/canvas2d/fast-kernel.generated.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
import { RELAXED_KERNEL_HEX } from '../../renderers/canvas2d/relaxed-kernel.generated.js';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

/**
 * Draws a smoothed noise texture on rotated quads, half of them tinted and a third of them filled. It runs in a page, because Node 20 lacks
 * relaxed SIMD.
 */
async function drawNoise(hex, inFront) {
  const memory = new WebAssembly.Memory({ initial: 5 });
  const bytes = Uint8Array.from(hex.match(/../g), (pair) => Number.parseInt(pair, 16));
  const { drawPart } = (await WebAssembly.instantiate(bytes, { env: { memory } })).instance.exports;
  const [texels, record, quads, marks, frame] = [4096, 8192, 12288, 16384, 65536];
  const [words, floats] = [new Int32Array(memory.buffer), new Float32Array(memory.buffer)];
  for (let at = 0; at < 256; at++) words[texels / 4 + at] = Math.imul(at * at + 1, 0x9e3779b1) | 0xff000000;
  words.set([texels, 64, 16, 16, 1, 0, texels, 64, 16, 16, 1, 0x9020c0ff], record / 4);
  for (let quad = 0; quad < 40; quad++) {
    const [across, down] = [(9 + quad) * Math.cos(quad + 1), (9 + quad) * Math.sin(quad + 1)];
    floats.set([across, down, -down, across, (quad * 37.3) % 128, (quad * 59.7) % 128], quads / 4 + 8 * quad);
    words[quads / 4 + 8 * quad + 6] = quad % 2 ? -1 : 0xc080ff40;
    words[quads / 4 + 8 * quad + 7] = quad % 3 ? 0 : 1;
  }
  drawPart(0, frame, marks, 128, 0, 0, 128, 128, quads, 40, record, inFront);
  return [...words.subarray(frame / 4, frame / 4 + 128 * 128)];
}

test.each([false, true])('every build of the kernel draws the same pixels (back to front: %s)', async (inFront) => {
  const page = await site.open();
  const wanted = await page.evaluate(drawNoise, KERNEL_HEX, inFront);
  expect(new Set(wanted).size).toBeGreaterThan(5000);
  for (const hex of [FAST_KERNEL_HEX, RELAXED_KERNEL_HEX])
    expect(await page.evaluate(drawNoise, hex, inFront)).toEqual(wanted);
});
