import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser({ source: `export * from './test/support/webgl-effects.ts';` });
const expectClose = (found, wanted, tolerance) =>
  expect(found.filter((level, index) => !(Math.abs(level - wanted[index]) <= tolerance))).toEqual([]);

test('moving content under every effect never leaves the GPU, and the GL objects stay few', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const live = countGlObjects();
    await start({ renderer: 'webgl', setup: everyEffect });
    const play = (frames) => {
      for (let frame = 0; frame < frames; frame++) moveContent(frame);
    };
    play(20);
    const warm = live();
    const gl = WebGL2RenderingContext.prototype;
    const queries = 'readPixels getError checkFramebufferStatus getParameter getProgramParameter texImage2D finish';
    const spies = Object.fromEntries(queries.split(' ').map((name) => [name, spyOn(gl, name)]));
    for (const name of ['getImageData', 'putImageData', 'drawImage'])
      spies[name] = spyOn(CanvasRenderingContext2D.prototype, name);
    const [updates, draws] = [spyOn(gl, 'texSubImage2D'), spyOn(gl, 'drawElements')];
    play(20);
    const called = Object.keys(spies).filter((name) => spies[name].length > 0);
    const imageUpdates = updates.filter(({ given }) => given.includes(gl.UNSIGNED_BYTE)).length;
    const error = game.canvas.getContext('webgl2').getError();
    return { called, imageUpdates, draws: draws.length, warm, later: live(), error, warnings };
  });
  expect(found).toMatchObject({ called: [], imageUpdates: 0, later: found.warm, error: 0, warnings: [] });
  expect(found.draws).toBeGreaterThanOrEqual(20 * 7);
  expect(found.warm.framebuffers).toBeLessThan(30);
});

test('groups that come and go at many sizes leave a bounded number of framebuffers', async () => {
  const page = await site.open();
  const live = await page.evaluate(async () => {
    const count = countGlObjects();
    await start({ renderer: 'webgl' });
    for (let frame = 0; frame < 10; frame++) {
      const groups = Array.from({ length: 60 }, (_, index) =>
        world.spawn(
          K.Transform({ scaleX: 1 + frame, scaleY: 1 + index / 20 }),
          K.Sprite({ texture: art.red }),
          K.Cache(),
        ),
      );
      game.render();
      for (const group of groups) world.despawn(group);
    }
    return count();
  });
  // 256 idle rasters, the rasters of two frames, and 64 pooled framebuffers.
  expect(live.framebuffers).toBeLessThanOrEqual(256 + 2 * 60 + 64);
  expect(live.textures).toBe(live.framebuffers + 4);
});

test('a frame with more groups than an image may be idle for frames uploads no image again', async () => {
  const page = await site.open();
  const uploads = await page.evaluate(async () => {
    await start({ renderer: 'webgl', setup: redSquare });
    const calls = spyOn(WebGL2RenderingContext.prototype, 'texImage2D');
    for (let index = 0; index < 700; index++) world.spawn(K.Transform(), K.Sprite({ texture: art.green }), K.Cache());
    game.render();
    return calls.filter(({ given }) => given.length === 6).length;
  });
  expect(uploads).toBe(1);
});

test('effects are the same after a lost context, and after a change of renderer in each direction', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ renderer: 'webgl', setup: everyEffect });
    moveContent(0);
    const before = pixelsOf(game.canvas).data;
    const worst = () =>
      pixelsOf(game.canvas).data.reduce((max, level, at) => Math.max(max, Math.abs(level - before[at])), 0);
    const gl = game.canvas.getContext('webgl2');
    const switcher = gl.getExtension('WEBGL_lose_context');
    switcher.loseContext();
    moveContent(1);
    await once(game.canvas, 'webglcontextlost');
    await new Promise(setTimeout);
    switcher.restoreContext();
    moveContent(0);
    await once(game.canvas, 'webglcontextrestored');
    const states = [[game.stats.renderer, worst(), gl.getError()]];
    for (const renderer of ['canvas2d', 'webgl']) {
      await game.setRenderer(renderer);
      states.push([game.stats.renderer, worst()]);
    }
    return { states, warnings, isBlank: !before.some((level, at) => at % 4 === 0 && level > 0) };
  });
  const rounding = expect.toSatisfy((worst) => worst <= 4);
  const states = [
    ['webgl', 0, 0],
    ['canvas2d', rounding],
    ['webgl', 0],
  ];
  expect(found).toEqual({ states, warnings: [], isBlank: false });
});

test('a CPU filter gets an upright ImageData that is not premultiplied', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ renderer: 'webgl' });
    const seen = [];
    const swap = {
      apply(pixels, { x, y }) {
        const { data, width } = pixels;
        const at = 4 * ((0 - y) * width - x);
        seen.push(pixels instanceof ImageData, [...data.subarray(at, at + 4)]);
        for (let offset = 0; offset < data.length; offset += 4) [data[offset], data[offset + 2]] = [0, data[offset]];
      },
    };
    const group = world.spawn(K.Transform({ x: 50, y: 30 }), K.Filters({ list: [swap] }));
    world.setParent(world.spawn(K.Transform({ alpha: 0.4 }), K.Sprite({ texture: art.red })), group);
    world.setParent(world.spawn(K.Transform({ y: 30 }), K.Sprite({ texture: art.green })), group);
    game.render();
    return [...seen, pixelAt(50, 30), pixelAt(50, 60)];
  });
  expect(found).toEqual([true, [255, 0, 0, 102], [0, 0, 102, 255], [0, 255, 0, 255]]);
});

test('a group with an image past the size limit is drawn on a canvas, together with the groups inside it', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    const gl = WebGL2RenderingContext.prototype;
    const { getParameter } = gl;
    gl.getParameter = function (name) {
      return name === gl.MAX_TEXTURE_SIZE ? 128 : getParameter.call(this, name);
    };
    await start({ renderer: 'webgl' });
    const wide = Object.assign(document.createElement('canvas'), { width: 200, height: 20 });
    wide.getContext('2d').fillStyle = 'blue';
    wide.getContext('2d').fillRect(0, 0, 200, 20);
    const group = world.spawn(K.Transform({ x: 50, y: 30 }), K.Cache());
    world.setParent(world.spawn(K.Transform({ scaleX: 0.25 }), K.Sprite({ texture: K.textureFrom(wide) })), group);
    const inner = world.spawn(
      K.Transform({ y: 30 }),
      K.Sprite({ texture: art.red }),
      K.ColorAdjust({ brightness: 0.4 }),
    );
    world.setParent(inner, group);
    game.render();
    // The game changes to Canvas2D for that image, but only after this frame.
    return [game.stats.renderer, pixelAt(50, 30), pixelAt(50, 60)];
  });
  expect(found).toEqual(['webgl', [0, 0, 255, 255], [102, 0, 0, 255]]);
});

test('a pixel program reads regions with a transparent border, also from a framebuffer with stale texels', async () => {
  const page = await site.open();
  const rows = await page.evaluate(async () => {
    await start();
    const targets = openTargets();
    const fill = { glsl: 'vec4 shade(vec2 pixel) { return vec4(numbers[0], pixel.y / outputSize.y, 0, 1); }' };
    const stale = targets.acquire(16, 16);
    targets.run(fill, stale, [], Float32Array.of(1));
    targets.release(stale);
    const image = targets.acquire(3, 2);
    targets.run(fill, image, [], Float32Array.of(0.4));
    const copy = targets.copy(image);
    const shift = { glsl: 'vec4 shade(vec2 pixel) { return sample0(pixel + vec2(0.5, 0)); }' };
    targets.run(shift, image, [image.texture], new Float32Array(0));
    const pick = { glsl: 'vec4 shade(vec2 pixel) { return texel1(ivec2(pixel)) + 0.0 * texel0(ivec2(0)); }' };
    const frame = art.green.frame({ x: 4, y: 4, width: 2, height: 1 });
    targets.run(pick, copy, [copy.texture, frame], new Float32Array(0));
    return [bytesOf(targets, image), bytesOf(targets, copy)];
  });
  const row = (green) => [102, green, 0, 255, 102, green, 0, 255, 102, green, 0, 128];
  expectClose(rows[0], [...row(64), ...row(191)], 2);
  expect(rows[1]).toEqual([0, 255, 0, 255, 0, 255, 0, 255, ...Array(16).fill(0)]);
});

test('a blur of any width is within three levels of the blur on the CPU', async () => {
  const page = await site.open();
  const [worst, extremes] = await page.evaluate(async () => {
    const targets = openTargets();
    const square = { glsl: 'vec4 shade(vec2 at) { return vec4(all(lessThan(abs(at - 150.0), vec2(21)))); }' };
    const alphasAfter = (blur) => {
      const image = targets.acquire(301, 299);
      targets.run(square, image, [], new Float32Array(0));
      blur(image);
      const alphas = bytesOf(targets, image).filter((_, at) => at % 4 === 3);
      targets.release(image);
      return alphas;
    };
    const differences = [
      [0.3, 0],
      [1, 2.5],
      [8, 8],
      [8.1, 3],
      [16, 33],
    ].map(([x, y]) => {
      const onCpu = alphasAfter((image) =>
        targets.editPixels(image, (pixels) => K.blurFilter(x, y).apply(pixels, { scaleX: 1, scaleY: 1 })),
      );
      const onGpu = alphasAfter((image) => targets.blur(image, x, y));
      return onGpu.reduce((max, alpha, at) => Math.max(max, Math.abs(alpha - onCpu[at])), 0);
    });
    const peakAfter = (x) =>
      alphasAfter((image) => targets.blur(image, x, x)).reduce((max, alpha) => Math.max(max, alpha));
    return [differences, [Number.NaN, -1, 1e30, Infinity].map(peakAfter)];
  });
  expectClose(worst, [0, 0, 0, 0, 0], 3);
  expect(extremes).toEqual([255, 255, 0, 0]);
});
