import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();

/** Runs in the page. Draws crisp, rotated and tinted quads of two images, and returns the pixels. */
async function drawQuads() {
  await start({
    renderer: 'webgl',
    setup(world, { red, green }) {
      for (let index = 0; index < 16; index++) {
        const place = {
          x: 12 + 25 * (index % 4),
          y: 12 + 25 * (index >> 2),
          rotation: index % 3,
          alpha: 1 - index / 20,
        };
        world.spawn(
          K.Transform(place),
          K.Sprite({ texture: index % 2 ? red : green, tint: 0xffffff - 0x0a0a0a * index }),
        );
      }
    },
  });
  game.render();
  return [...pixelsOf(game.canvas).data];
}

/**
 * Runs in the page. Software GL does not offer the extension, so this provides it. Under the first-vertex convention it
 * rotates each triangle's indices, which gives the first vertex the place from which GL takes flat varyings.
 */
function offerExtension() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, bufferData } = prototype;
  window.conventions = [];
  const extension = {
    FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d,
    LAST_VERTEX_CONVENTION_WEBGL: 0x8e4e,
    provokingVertexWEBGL: (convention) => conventions.push(convention),
  };
  prototype.getExtension = function (name) {
    return name === 'WEBGL_provoking_vertex' ? extension : getExtension.call(this, name);
  };
  prototype.bufferData = function (target, data, usage) {
    const rotates = target === this.ELEMENT_ARRAY_BUFFER && conventions.at(-1) === 0x8e4d;
    window.hasRotated ||= rotates;
    bufferData.call(this, target, rotates ? data.map((_, at) => data[at % 3 === 2 ? at - 2 : at + 1]) : data, usage);
  };
}

test('WebGL selects the first vertex where it can, also in a restored context, and draws the same', async () => {
  const expected = await (await site.open()).evaluate(drawQuads);
  expect(new Set(expected).size).toBeGreaterThan(16);
  const page = await site.open();
  await page.evaluate(offerExtension);
  const actual = await page.evaluate(drawQuads);
  expect(await page.evaluate(() => [conventions, hasRotated])).toEqual([[0x8e4d], true]);
  // The order of the vertices may change how an interpolated value is rounded.
  expect(Math.max(...actual.map((level, index) => Math.abs(level - expected[index])))).toBeLessThanOrEqual(1);

  await page.evaluate(async () => {
    const { canvas } = game;
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await once(canvas, 'webglcontextlost');
    await new Promise(setTimeout);
    extension.restoreContext();
    await once(canvas, 'webglcontextrestored');
  });
  expect(await page.evaluate(() => conventions)).toEqual([0x8e4d, 0x8e4d]);
});
