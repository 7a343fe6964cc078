// Render textures in a page. Their pictures on each path are in visual/scenes/render-textures.ts.
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser();
const [RED, GREEN, BLACK] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 0, 255],
];

test.each([{ canvasPath: 'compositor' }, { renderer: 'webgl' }])(
  'textures that change in every frame are neither read back nor uploaded: %o',
  async (options) => {
    const page = await site.open();
    const found = await page.evaluate(async (given) => {
      await start(given);
      const [monitor, trail] = [0, 1].map(() => K.createRenderTexture(world, { width: 40, height: 40 }));
      const ball = world.spawn(K.Transform(), K.Sprite({ texture: art.red }), K.RenderToTexture({ texture: monitor }));
      world.spawn(K.Transform({ x: 20, y: 20 }), K.Sprite({ texture: monitor }));
      world.spawn(K.Transform({ x: 70, y: 20 }), K.Sprite({ texture: trail }));
      const advance = (x) => {
        world.set(ball, K.Transform, { x });
        K.fadeTexture(world, trail, 0.1);
        K.drawToTexture(world, trail, ball);
        game.render();
      };
      advance(0);
      const spies = [
        ...['getImageData', 'drawImage'].map((name) => spyOn(CanvasRenderingContext2D.prototype, name)),
        ...['readPixels', 'texImage2D'].map((name) => spyOn(WebGL2RenderingContext.prototype, name)),
      ];
      for (let x = 1; x <= 20; x++) advance(x);
      // WebGL also fills data textures, from arrays.
      spies[3] = spies[3].filter(({ given }) => given.at(-1) instanceof HTMLCanvasElement);
      return { calls: spies.map(({ length }) => length), pixels: [pixelAt(20, 5), pixelAt(5, 5), pixelAt(70, 5)] };
    }, options);
    expect(found).toEqual({ calls: [0, 0, 0, 0], pixels: [RED, BLACK, RED] });
  },
);

test('a kept texture survives a lost context, changes of renderer, a capture and a checkpoint', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start({ renderer: 'webgl' });
    const texture = K.createRenderTexture(world, { width: 100, height: 100 });
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture }));
    const seen = [];
    let stamps = 0;
    const stampAndLook = () => {
      K.drawToTexture(world, texture, art.green, { x: 5 + 10 * stamps++, y: 50, scale: 0.5 });
      game.render();
      seen.push(Array.from({ length: 10 }, (_, index) => pixelAt(5 + 10 * index, 50)[1] / 255).join(''));
    };
    const loseAndRestore = async () => {
      const { canvas } = game;
      const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const event = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
      await Promise.all([event('webglcontextlost'), extension.loseContext()]);
      game.render();
      await Promise.all([event('webglcontextrestored'), extension.restoreContext()]);
    };
    stampAndLook();
    await loseAndRestore();
    stampAndLook();
    const reads = spyOn(WebGL2RenderingContext.prototype, 'readPixels');
    for (let stamp = 0; stamp < 70_000; stamp++) K.drawToTexture(world, texture, art.red, { x: 5, y: 5, scale: 0.05 });
    game.render();
    const checkpoints = reads.length;
    await loseAndRestore();
    stampAndLook();
    const captured = [...game.capture({ scale: 2 }).getContext('2d').getImageData(50, 100, 1, 1).data];
    stampAndLook();
    await game.setRenderer('canvas2d');
    stampAndLook();
    await game.setRenderer('webgl');
    stampAndLook();
    const draw = (frame) => frame.visit({ quad: ({ texture: { source } }) => (window.image = source.image) });
    await game.setRenderer({ name: 'custom', draw });
    game.render();
    const custom = [image.width, ...image.getContext('2d').getImageData(55, 50, 1, 1).data];
    return { seen, checkpoints, captured, custom, warnings };
  });
  expect(found).toEqual({
    seen: [1, 2, 3, 4, 5, 6].map((count) => '1'.repeat(count).padEnd(10, '0')),
    checkpoints: 1,
    captured: GREEN,
    custom: [100, ...GREEN],
    warnings: [],
  });
});

test("a kept texture survives the compositor's switch to its fast kernel, at a pixel ratio of 2", async () => {
  const page = await site.open({ viewport: { deviceScaleFactor: 2 } });
  const found = await page.evaluate(async () => {
    await start({ canvasPath: 'compositor' });
    const texture = K.createRenderTexture(world, { width: 500, height: 500 });
    world.spawn(K.Transform(), K.Sprite({ texture, anchorX: 0, anchorY: 0 }));
    K.drawToTexture(world, texture, art.red, { x: 10, y: 10 });
    game.render();
    const { owner } = texture.source.backing;
    await until(() => game.render() ?? texture.source.backing.owner !== owner);
    K.drawToTexture(world, texture, art.green, { x: 30, y: 10 });
    game.render();
    return [pixelAt(36, 36), pixelAt(76, 36), pixelAt(36, 44)];
  });
  expect(found).toEqual([RED, GREEN, BLACK]);
});

test('a canvas is drawn into a texture as it was at the time of the call', async () => {
  const page = await site.open();
  const found = await page.evaluate(async () => {
    await start();
    const pen = Object.assign(document.createElement('canvas'), { width: 20, height: 20 }).getContext('2d');
    const live = K.textureFrom(pen.canvas);
    const texture = K.createRenderTexture(world, { width: 100, height: 100 });
    world.spawn(K.Transform({ x: 50, y: 50 }), K.Sprite({ texture }));
    for (const [index, fillStyle] of ['red', 'lime'].entries()) {
      Object.assign(pen, { fillStyle }).fillRect(0, 0, 20, 20);
      K.drawToTexture(world, texture, live, { x: 10 + 20 * index, y: 10 });
    }
    game.render();
    return [pixelAt(10, 10), pixelAt(30, 10)];
  });
  expect(found).toEqual([RED, GREEN]);
});

test.each([{ canvasPath: 'compositor' }, { renderer: 'webgl' }])(
  'a shader sees a texture change: %o',
  async (options) => {
    const page = await site.open();
    const found = await page.evaluate(async (given) => {
      await start(given);
      // Its framebuffer is larger than this, which must not show.
      const texture = K.createRenderTexture(world, { width: 20, height: 20, background: 'red' });
      const filter = K.shaderFilter({
        uniforms: { paint: texture },
        glsl: 'vec4 shade(vec2 uv) { return paint(uv); }',
      });
      world.spawn(K.Transform({ x: 10, y: 10 }), K.Sprite({ texture: art.red }), K.Filters({ list: [filter] }));
      game.render();
      const before = pixelAt(15, 15);
      K.drawToTexture(world, texture, art.green, { x: 20, y: 20 });
      game.render();
      return [before, pixelAt(15, 15), pixelAt(8, 15), warnings];
    }, options);
    expect(found).toEqual([RED, GREEN, RED, []]);
  },
);
